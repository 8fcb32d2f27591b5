import { hasWord } from "../profile/names.js";
import { millisecondsOf } from "../profile/read-values.js";
import { isInstant, type TableProfile } from "../profile/table-profile.js";
import type { ColumnRule, Draft } from "./draft.js";
import { plural } from "./margins.js";

const DAY = 86_400_000;
/** A long weekend. */
const QUIET_DAYS = 4;

const namesChange = hasWord("updated?", "modified", "loaded", "ingested", "synced");

const namesCreation = hasWord("created?", "inserted");

const PREFERRED = [namesChange, namesCreation, () => true];

const namesOtherTime = hasWord("due", "expires?", "expiry", "until", "deleted", "cancell?ed", "birth", "born");

/** On the one column that best tells when rows arrive. */
export function freshness({ columns, row_count, profiled_at }: TableProfile): Draft | undefined {
  const ageOf = (newest: (typeof columns)[number]["max"]): number =>
    (Date.parse(profiled_at) - millisecondsOf(newest)) / DAY;
  const candidates = columns.filter(
    ({ name, type, max, null_count, unreadable_count, distinct_count }) =>
      isInstant(type) &&
      !namesOtherTime(name) &&
      ageOf(max) > -1 &&
      unreadable_count === 0 &&
      null_count * 2 < row_count &&
      Number(distinct_count) > 1,
  );
  const column = PREFERRED.map((suits) => candidates.find(({ name }) => suits(name))).find(Boolean);
  if (!column) return undefined;
  const age = Math.max(0, ageOf(column.max));
  const gap = (ageOf(column.quantiles?.p1 ?? null) - age) / (Number(column.distinct_count) - 1) || 0;
  // The gaps between events that arrive at random reach ten times their mean. Those of a calendar do not.
  const usual = Math.max(QUIET_DAYS, Math.ceil(gap * (column.meaning === "key" ? 3 : 10)));
  const draft = { type: "freshness", columns: [column.name], warns: true };
  const reason = `The newest value was ${age < 1 ? "under a day" : plural(Math.floor(age), "day")} old.`;
  if (age > 2 * usual)
    return { ...draft, options: { max_age: `${usual}d` }, reason, leftOut: "Turn this on if the data is live." };
  return {
    ...draft,
    options: { max_age: `${Math.max(usual, Math.ceil(2 * age))}d` },
    reason: `${reason} Fit this to your schedule.`,
  };
}

/** A day covers a clock in another zone. */
export const pastTimes: ColumnRule = ({ name, type, max, unreadable_count }, { profiled_at }) =>
  isInstant(type) &&
  (namesChange(name) || namesCreation(name)) &&
  unreadable_count === 0 &&
  millisecondsOf(max) <= Date.parse(profiled_at) + DAY
    ? { type: "not_in_future", columns: [name], options: { tolerance: "1d" }, reason: "It records what has happened." }
    : undefined;
