// Ways of writing a date or a time, as patterns whose groups are its parts. Each pattern means the same in RE2 and JavaScript.

export type TimePart = "year" | "month" | "day" | "hour" | "minute" | "second" | "fraction" | "half" | "zone";

export interface TimePattern {
  pattern: string;
  /** What each group of the pattern holds, in order. */
  parts: TimePart[];
  hasShortYear?: boolean;
  hasMonthName?: boolean;
}

export const joinPatterns = (...pieces: (TimePattern | string)[]): TimePattern => {
  const all = pieces.map((piece): TimePattern => (typeof piece === "string" ? { pattern: piece, parts: [] } : piece));
  return {
    pattern: all.map((piece) => piece.pattern).join(""),
    parts: all.flatMap((piece) => piece.parts),
    hasShortYear: all.some((piece) => piece.hasShortYear),
    hasMonthName: all.some((piece) => piece.hasMonthName),
  };
};

const part = (name: TimePart, pattern: string): TimePattern => ({ pattern, parts: [name] });

const ENDINGS = "(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?[.]?";

export const pieces = {
  year: part("year", "([0-9]{4})"),
  shortYear: { ...part("year", "([0-9]{2})"), hasShortYear: true },
  month: part("month", "(0?[1-9]|1[0-2])"),
  monthName: { ...part("month", `(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)${ENDINGS}`), hasMonthName: true },
  day: part("day", "(0?[1-9]|[12][0-9]|3[01])"),
  weekday: joinPatterns("(?:mon|tues?|wed|wednes|thu|thurs?|fri|sat|satur|sun)(?:day)?[.]?"),
  hour: part("hour", "([01]?[0-9]|2[0-3])"),
  minute: part("minute", "([0-5][0-9])"),
  second: part("second", "([0-5][0-9])"),
  fraction: part("fraction", "([0-9]+)"),
  half: part("half", "([ap])[.]?m[.]?"),
  zone: part("zone", "(?:utc|gmt)??(z|utc|gmt|[+-][0-9]{2}(?::?[0-9]{2})?)"),
} satisfies Record<string, TimePattern>;

/** Recent systems put a narrow no-break space before AM and PM. */
const GAP = "[ \u00a0\u202f]?";

export const CLOCK = joinPatterns(
  pieces.hour,
  ":",
  pieces.minute,
  "(?::",
  pieces.second,
  "(?:[.,]",
  pieces.fraction,
  `)?)?(?:${GAP}`,
  pieces.half,
  ")?",
);

/** A date, with or without a time after it. */
export const withClock = (date: TimePattern): TimePattern =>
  joinPatterns(date, "(?:(?:t|,? +| at )", CLOCK, "(?: ?", pieces.zone, ")?)?");

export type Piece = keyof typeof pieces;

const STRFTIME: Record<string, Piece | undefined> = {
  Y: "year",
  y: "shortYear",
  m: "month",
  b: "monthName",
  B: "monthName",
  d: "day",
  e: "day",
  a: "weekday",
  A: "weekday",
  H: "hour",
  I: "hour",
  M: "minute",
  S: "second",
  f: "fraction",
  p: "half",
  z: "zone",
  Z: "zone",
};

/** Spreadsheets write minutes and months alike, and only the place tells them apart. */
function pieceOfLetters(letters: string, isAfterHour: boolean): Piece | undefined {
  const { length } = letters;
  if (/^(a|A|tt|AM\/PM)$/.test(letters)) return "half";
  if (/^(S{3,}|f+)$/.test(letters)) return "fraction";
  const byLetter: Record<string, Piece | undefined> = {
    y: length === 2 ? "shortYear" : "year",
    m: length > 2 ? "monthName" : isAfterHour ? "minute" : "month",
    d: length > 2 ? "weekday" : "day",
    e: "weekday",
    h: "hour",
    s: "second",
    z: "zone",
    x: "zone",
  };
  return byLetter[letters.charAt(0).toLowerCase()];
}

const ORDERS: Record<string, string | undefined> = {
  dmy: "dmy",
  dayfirst: "dmy",
  mdy: "mdy",
  monthfirst: "mdy",
  ymd: "ymd",
  yearfirst: "ymd",
};

/** A date of three numbers in some order, with any of the usual separators. */
export function inOrder(order: string, year: TimePattern, separator = "(?:[-/.]|[.] )"): TimePattern {
  const [first, second, third] = [...order].map((letter) =>
    letter === "y" ? year : letter === "m" ? pieces.month : pieces.day,
  );
  return joinPatterns(first as TimePattern, separator, second as TimePattern, separator, third as TimePattern);
}

const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").toLowerCase();

/** Formats in which a date is a count: the seconds in its unit, and the count at the start of 1970. */
export const COUNTED_FORMATS: ReadonlyMap<string, { seconds: number; epoch: number }> = new Map([
  ["excel", { seconds: 86_400, epoch: 25_569 }],
  ["unix", { seconds: 1, epoch: 0 }],
  ["unix_ms", { seconds: 0.001, epoch: 0 }],
]);

/** A field as the format writes it, or with no `piece` the text between two fields. */
export interface FormatToken {
  piece?: Piece;
  text: string;
}

export function splitFormat(format: string): FormatToken[] {
  const tokens = format.includes("%") ? /%[-:]?(.)|[^%]+/g : /'([^']*)'|AM\/PM|([a-zA-SU-Z])\2*|[^a-zA-SU-Z']+/g;
  const written = format.replaceAll("%F", "%Y-%m-%d").replaceAll("%T", "%H:%M:%S");
  const found: FormatToken[] = [];
  for (const [token, inner] of written.matchAll(tokens)) {
    const isField = format.includes("%") ? token.startsWith("%") : /^[a-zA-SU-Z]/.test(token);
    const isAfterHour = found.findLast((each) => each.piece)?.piece === "hour";
    const piece = format.includes("%") ? STRFTIME[inner ?? ""] : pieceOfLetters(token, isAfterHour);
    if (isField && !piece)
      throw new Error(`${format} has ${token}, which is not known. Write it as DD/MM/YYYY or %d/%m/%Y`);
    found.push(isField ? { piece, text: token } : { text: inner ?? token });
  }
  return found;
}

/** The order of a date's numbers, if that is all that a format gives. */
export const orderNamed = (format: string): string | undefined => ORDERS[format.toLowerCase().replace(/[-_ ]/g, "")];

/** The patterns that a source's `date_format` stands for. Throws if it is not a format. */
export function parseDateFormat(format: string): TimePattern[] {
  if (COUNTED_FORMATS.has(format)) return [];
  const order = orderNamed(format);
  if (order) return [pieces.year, pieces.shortYear].map((year) => withClock(inOrder(order, year)));

  const found = splitFormat(format).map(({ piece, text }) => piece ?? { text });
  const whole = joinPatterns(
    ...found.map((each, index) => {
      if (typeof each !== "string") return literal(each.text);
      // With nothing between two numbers, only their lengths tell where one ends.
      const isPacked =
        /^(month|day|hour)$/.test(each) &&
        [found[index - 1], found[index + 1]].some((next) => typeof next === "string" && next !== "monthName");
      return isPacked ? part(each as TimePart, "([0-9]{2})") : pieces[each];
    }),
  );
  const has = (name: TimePart): boolean => whole.parts.includes(name);
  const isSound =
    has("year") &&
    has("month") &&
    has("day") &&
    has("hour") === has("minute") &&
    new Set(whole.parts).size === whole.parts.length;
  if (!isSound)
    throw new Error(`${format} does not give a year, a month and a day, once each. Write it as DD/MM/YYYY or %d/%m/%Y`);
  if (!has("hour")) return [withClock(whole)];
  // A file with timestamps often has plain dates too.
  const datePart = format.replace(/(,? +|'?T'?)(%-?[HIT]|[hH]).*/, "");
  return datePart === format || !/y/i.test(datePart) ? [whole] : [whole, ...parseDateFormat(datePart)];
}
