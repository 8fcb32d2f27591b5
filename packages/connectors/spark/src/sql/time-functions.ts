// An instant is a TIMESTAMP_NTZ in UTC. Nothing here passes through the session's zone, which a warehouse decides.
import type { SqlArgument, SqlFunction } from "@assayql/core";
import { quoteText } from "./quote.js";

const zonedToUtc = (value: SqlArgument | string): string =>
  `(TIMESTAMP_NTZ '1970-01-01 00:00:00' + unix_micros(${value}) * INTERVAL '0.000001' SECOND)`;

const replace = (text: SqlArgument | string, pattern: string, replacement: string): string =>
  `regexp_replace(${text}, ${quoteText(pattern)}, '${replacement}')`;

/** The cast wants seconds before an offset. */
const withSeconds = (text: SqlArgument): string => replace(text, "([0-9][T ][0-9]{2}:[0-9]{2})(?!:)", "$1:00");

/** Spark has no type for a time of day. With seconds, and a fraction cut to its last digit, text sorts as time does. */
export const timeAsText = (time: string): string => time.replace(/(?:(\.\d*[1-9])|\.)0*$/, "$1");

function textToTime(text: SqlArgument): string {
  const clock = replace(replace(text, String.raw`\s`, ""), "^(.{5})$", "$1:00");
  return replace(`left(${clock}, 15)`, "(?:([.][0-9]*[1-9])|[.])0*$", "$1");
}

/** Of an hour that occurs twice, Spark takes the first and the language the second: the one with the next day's offset. */
function localToUtc(local: SqlArgument, zone: SqlArgument): string {
  const later = `convert_timezone(${zone}, 'UTC', ${local} + INTERVAL '1' DAY) - INTERVAL '1' DAY`;
  return `CASE WHEN convert_timezone('UTC', ${zone}, ${later}) = ${local} THEN ${later} ELSE convert_timezone(${zone}, 'UTC', ${local}) END`;
}

export const timeFunctions: Record<string, SqlFunction> = {
  dateToTimestamp: (date) => `CAST(${date} AS TIMESTAMP_NTZ)`,
  textToDate: (text) => `try_cast(${text} AS DATE)`,
  textToTime,
  microsecondsBetween: (from, to) => `timestampdiff(MICROSECOND, ${from}, ${to})`,
  textToTimestamp: (text) => `try_cast(${text} AS TIMESTAMP_NTZ)`,
  zonedTextToUtc: (text) => zonedToUtc(`try_cast(${withSeconds(text)} AS TIMESTAMP_LTZ)`),
  zonedToUtc,
  localToUtc,
};
