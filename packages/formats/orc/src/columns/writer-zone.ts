import { unsupported } from "../errors.js";

/** Seconds ahead of UTC at an instant, which is in seconds since 1970. */
export type OffsetAt = (second: number) => number;

const DAY = 86_400;
const START_OF_1900 = -2_208_988_800;
const LAST_SECOND = 8.6e12;
const MAX_CACHED_DAYS = 100_000;

function parseOffset(text: string): number | undefined {
  const match = /(?:^|\s)(?:GMT|UTC)(?:([-+\u2212])(\d+)(?::(\d+))?(?::(\d+))?)?$/.exec(text);
  if (!match) return undefined;
  const [, sign = "+", hours = 0, minutes = 0, seconds = 0] = match;
  return (sign === "+" ? 1 : -1) * (+hours * 3600 + +minutes * 60 + +seconds);
}

function formatIn(timeZone: string): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  } catch {
    throw unsupported(`was written in the unknown time zone ${JSON.stringify(timeZone.slice(0, 60))}`);
  }
}

export function writerZone(name: string, writtenByJava: boolean): OffsetAt {
  const fixed = parseOffset(name);
  if (fixed !== undefined) return () => fixed;
  const format = formatIn(name);
  const lookUp: OffsetAt = (second) =>
    parseOffset(format.format(Math.max(-LAST_SECOND, Math.min(second, LAST_SECOND)) * 1000)) as number;
  // java.util.TimeZone knows no local mean time: before 1900 it gives today's standard offset.
  const standard = Math.min(lookUp(Date.UTC(2037, 0) / 1000), lookUp(Date.UTC(2037, 6) / 1000));
  const exact: OffsetAt = (second) => (writtenByJava && second < START_OF_1900 ? standard : lookUp(second));

  // A look-up takes microseconds, and on most days the offset does not change.
  const days = new Map<number, { before: number; change: number; after: number }>();
  return (second) => {
    const day = Math.floor(second / DAY);
    let known = days.get(day);
    if (!known) {
      let [from, change] = [day * DAY, (day + 1) * DAY];
      const [before, after] = [exact(from), exact(change)];
      while (before !== after && change - from > 1) {
        const middle = Math.floor((from + change) / 2);
        if (exact(middle) === before) from = middle;
        else change = middle;
      }
      if (days.size === MAX_CACHED_DAYS) days.clear();
      known = { before, change, after };
      days.set(day, known);
    }
    return second < known.change ? known.before : known.after;
  };
}
