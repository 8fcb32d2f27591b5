import type { NumberFormat } from "./number-format.js";

const DAY = 86_400_000;
const EPOCH_1900 = Date.UTC(1899, 11, 30);
const EPOCH_1904 = Date.UTC(1904, 0, 1);
const FIRST = Date.parse("0001-01-01T00:00:00Z");
const LAST = Date.parse("9999-12-31T00:00:00Z");

const two = (value: number): string => (value < 10 ? `0${value}` : String(value));

function clock(milliseconds: number): string {
  const seconds = Math.floor(milliseconds / 1000);
  const fraction = milliseconds % 1000 === 0 ? "" : `.${String(milliseconds % 1000).padStart(3, "0")}`;
  return `${two(Math.floor(seconds / 3600))}:${two(Math.floor(seconds / 60) % 60)}:${two(seconds % 60)}${fraction}`;
}

function calendarDay(instant: number): string | undefined {
  if (!(instant >= FIRST && instant <= LAST)) return undefined;
  const date = new Date(instant);
  return `${String(date.getUTCFullYear()).padStart(4, "0")}-${two(date.getUTCMonth() + 1)}-${two(date.getUTCDate())}`;
}

function serialDay(day: number, from1904: boolean): string | undefined {
  if (from1904) return calendarDay(EPOCH_1904 + day * DAY);
  // Excel shows these two days, which never were. They stay as shown, and fail a check on dates.
  if (day === 0) return "1900-01-00";
  if (day === 60) return "1900-02-29";
  return calendarDay(EPOCH_1900 + (day > 0 && day < 60 ? day + 1 : day) * DAY);
}

/** A part that the format hides is kept, unless it is zero. Undefined if the number is no day of the calendar. */
export function serialText(serial: number, kind: NumberFormat["kind"], from1904: boolean): string | undefined {
  const total = Math.round(serial * DAY);
  if (!Number.isSafeInteger(total)) return undefined;
  if (kind === "duration" || (kind === "time" && total < 0)) return (total < 0 ? "-" : "") + clock(Math.abs(total));
  const day = Math.floor(total / DAY);
  const time = total - day * DAY;
  if (day === 0 && (kind === "time" || (time > 0 && !from1904))) return clock(time);
  const date = serialDay(day, from1904);
  return date === undefined || (kind === "date" && time === 0) ? date : `${date}T${clock(time)}`;
}

/** For a cell that is stored in ISO 8601, as in strict workbooks. Any other text stays as it is. */
export function isoText(stored: string, kind: NumberFormat["kind"]): string {
  const [match, date, hours = 0, minutes = 0, seconds = 0] =
    /^(\d{4}-\d\d-\d\d)?T?(?:(\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?)?Z?$/.exec(stored) ??
    /^()PT(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?$/.exec(stored) ??
    [];
  if (!match) return stored;
  const total = Math.round((Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * 1000);
  if (!date || (kind === "time" && /^1899-12-3[01]$/.test(date))) return clock(total);
  // Rounding may reach midnight.
  const day = total < DAY ? date : (calendarDay(Date.parse(date) + DAY) ?? date);
  return total % DAY === 0 && kind !== "timestamp" ? day : `${day}T${clock(total % DAY)}`;
}
