import {
  COUNTED_FORMATS,
  type FormatToken,
  orderNamed,
  parseDateFormat,
  splitFormat,
} from "../spelling/date-format.js";
import { either, escaped, keyword } from "./any-of.js";

const MONTHS = "January February March April May June July August September October November December";
const WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday";

const FOURTH_YEAR = "(?:0[48]|[2468][048]|[13579][26])";

const from = (first: number, last: number): number[] => Array.from({ length: last - first + 1 }, (_, i) => first + i);

/** Some days of some months. Together these are the calendar, so that no engine's parser is needed. */
interface Days {
  days: number[];
  months: number[];
  leap?: boolean;
}

const calendar = (): Days[] => [
  { days: from(1, 28), months: from(1, 12) },
  { days: [29, 30], months: [1, ...from(3, 12)] },
  { days: [31], months: [1, 3, 5, 7, 8, 10, 12] },
  { days: [29], months: [2], leap: true },
];

/** `DD` and `%d` have two digits. `D` and `%-d` may have one, and `%e` a space before it. */
function numbers(values: number[], token: string): string {
  const zero = token === "%e" ? "[ 0]?" : /^(.|%-.)$/.test(token) ? "0?" : "0";
  const tens = [...new Set(values.map((value) => Math.floor(value / 10)))];
  const units = (ten: number): string =>
    values.flatMap((value) => (Math.floor(value / 10) === ten ? [value % 10] : [])).join("");
  return either(...tens.map((ten) => `${ten || zero}[${units(ten)}]`));
}

function names(all: string, chosen: number[], token: string): string {
  const isFull = token.length > 3 || /^%[AB]$/.test(token);
  return either(...chosen.map((index) => keyword((all.split(" ")[index - 1] ?? "").slice(0, isFull ? undefined : 3))));
}

function fieldPattern({ piece, text }: FormatToken, { days, months, leap }: Days, hasHalf: boolean): string {
  switch (piece) {
    case "year":
      return leap
        ? `(?:[0-9]{2}${FOURTH_YEAR}|${FOURTH_YEAR}00)`
        : "(?:[1-9][0-9]{3}|0[1-9][0-9]{2}|00[1-9][0-9]|000[1-9])";
    case "shortYear":
      return leap ? either("00", FOURTH_YEAR) : "[0-9]{2}";
    case "month":
      return numbers(months, text);
    case "monthName":
      return names(MONTHS, months, text);
    case "day":
      return numbers(days, text);
    case "weekday":
      return names(WEEKDAYS, from(1, 7), text);
    case "hour":
      return numbers(hasHalf || text.endsWith("I") ? from(1, 12) : from(0, 23), text);
    case "minute":
    case "second":
      return numbers(from(0, 59), text);
    case "fraction":
      return text.startsWith("%") ? "[0-9]{1,9}" : `[0-9]{${text.length}}`;
    case "half":
      return "[AaPp][Mm]";
    case "zone":
      return "(?:Z|UTC|GMT|[+-](?:0[0-9]|1[0-5])(?::?[0-5][0-9])?)";
    default:
      return escaped(text);
  }
}

/** Throws unless a format spells out a date, with a time of day if and only if it is a timestamp's. */
export function verifyFormat(format: string, kind: "date" | "timestamp"): string {
  const example = kind === "date" ? "DD/MM/YYYY" : "DD/MM/YYYY HH:mm:ss";
  if (orderNamed(format) || COUNTED_FORMATS.has(format))
    throw new Error(`${format} does not say how each part is written. Write it as ${example}`);
  parseDateFormat(format);
  if (splitFormat(format).some(({ piece }) => piece === "hour") !== (kind === "timestamp"))
    throw new Error(`${format} has ${kind === "date" ? "a" : "no"} time of day. Write it as ${example}`);
  return format;
}

/** Between them, these match the days that exist, written in just this format. */
export function strictPatterns(format: string): string[] {
  const tokens = splitFormat(format);
  const hasHalf = tokens.some(({ piece }) => piece === "half");
  return calendar().map((days) => tokens.map((token) => fieldPattern(token, days, hasHalf)).join(""));
}
