// A time is text in one form, which sorts as time does: 2026-03-10 06:00:00.5, with no idle zeros. SQLite's functions
// keep only milliseconds, so the fraction goes around them. This is plain SQL, so that a printed query runs anywhere.
import { type SqlArgument, type SqlFunction, zoneOffsets } from "@assayql/core";

type Sql = SqlArgument | string;

/** Names a value, so that its SQL is written once. */
const using = (value: Sql, body: (name: string) => string): string =>
  `(SELECT ${body("assay_value")} FROM (SELECT ${value} AS assay_value))`;

const trimmed = (text: Sql): string => `trim(${text}, char(9, 10, 11, 12, 13, 32))`;

const fraction = (text: string): string =>
  `CASE WHEN instr(${text}, '.') THEN rtrim(rtrim(substr(${text}, instr(${text}, '.'), 7), '0'), '.') ELSE '' END`;

// SQLite takes 30 February for a day in March.
const onRealDay = (text: string, value: string): string =>
  `CASE WHEN date(substr(${text}, 1, 10), '+0 days') = substr(${text}, 1, 10) AND ${text} >= '0001' THEN ${value} END`;

const shifted = (text: string, seconds: string): string =>
  `datetime(substr(${text}, 1, 19), (${seconds}) || ' seconds') || ${fraction(text)}`;

function zonedTextToUtc(text: Sql): string {
  const zone = (all: string): string => `ltrim(substr(${all}, 12), '0123456789:.')`;
  return using(trimmed(text), (all) => {
    const offset = `CAST(substr(replace(ltrim(${zone(all)}), ':', '') || '00', 1, 5) AS INTEGER)`;
    const wall = `substr(${all}, 1, length(${all}) - length(${zone(all)}))`;
    return onRealDay(all, shifted(wall, `${offset} / 100 * -3600 - ${offset} % 100 * 60`));
  });
}

/** SQLite knows no zones, so the zone's history is written out, as a binary search. */
function localToUtc(value: SqlArgument, zone: SqlArgument): string {
  const { changes, offsets } = zoneOffsets(String(zone.constant));
  const search = (second: string, from: number, to: number): string => {
    if (from === to) return String(-(offsets[from] ?? 0));
    const middle = (from + to) >> 1;
    return `iif(${second}<${changes[middle]},${search(second, from, middle)},${search(second, middle + 1, to)})`;
  };
  const offset = (local: string): string =>
    `(SELECT ${search("s", 0, changes.length)} FROM (SELECT CAST(strftime('%s', substr(${local}, 1, 19)) AS INTEGER) AS s))`;
  return using(value, (local) => shifted(local, offset(local)));
}

const textToTimestamp = (text: Sql): string => using(trimmed(text), (local) => onRealDay(local, shifted(local, "0")));

/** Times with offsets in one spelling, so that equal instants are equal. */
export const inUtc = (column: string): string => `replace(${zonedTextToUtc(column)}, ' ', 'T') || 'Z'`;

const microseconds = (instant: Sql): string =>
  using(
    instant,
    (time) =>
      `strftime('%s', substr(${time}, 1, 19)) * 1000000 + CAST(substr(substr(${time}, 21) || '000000', 1, 6) AS INTEGER)`,
  );

export const timeReadings: Record<string, SqlFunction> = {
  microsecondsBetween: (from, to) => `(${microseconds(to)} - ${microseconds(from)})`,
  textToDate: (text) => using(trimmed(text), (day) => onRealDay(day, day)),
  textToTime: (text) => using(trimmed(text), (clock) => `time(substr(${clock}, 1, 8)) || ${fraction(clock)}`),
  textToTimestamp,
  zonedToUtc: (value) => `replace(rtrim(${value}, 'Z'), 'T', ' ')`,
  dateToTimestamp: (date) => `(${date} || ' 00:00:00')`,
  zonedTextToUtc,
  localToUtc,
};
