import { defineDialect, type RegexFlavor, type SqlArgument, type SqlFunction, translateRegex } from "@assayql/core";
import { constantOf } from "./dialect.js";

/** Redshift's comparisons ignore trailing spaces, so text that ends in one gets this noncharacter after it. */
const END_MARK = "\uFDD0";

function plainText(text: string): string {
  if (text.includes("\0")) throw new Error("Redshift's text cannot hold the character NUL");
  return `'${text.replaceAll("\\", "\\\\").replaceAll("'", "''")}'`;
}

const unmarked = (text: SqlArgument): string => `rtrim(${text}, '${END_MARK}')`;

const REGEX: RegexFlavor = {
  character: (point) => (point < 128 ? `\\x{${point.toString(16)}}` : String.fromCodePoint(point)),
  any: "[\\s\\S]",
  start: "\\A",
  end: "\\z",
  lookaround: true,
};

const regex = (pattern: SqlArgument): string => plainText(translateRegex(constantOf(pattern), REGEX));

const toText = (value: SqlArgument): string => `CAST(${value} AS VARCHAR(MAX))`;

const trimmed = (text: SqlArgument): string => `btrim(${text}, '\t\n\v\f\r ${END_MARK}')`;

const tryCast =
  (type: string): SqlFunction =>
  (text) =>
    `TRY_CAST(${trimmed(text)} AS ${type})`;

/** Redshift's cast may roll a day such as 31 April over into the next month. */
const onRealDay = (text: SqlArgument, value: string): string => {
  const day = `left(${trimmed(text)}, 10)`;
  return `CASE WHEN to_char(TRY_CAST(${day} AS DATE), 'YYYY-MM-DD') = ${day} THEN ${value} END`;
};

const hash = (values: string[]): string => values.reduce((seed, value) => `fnv_hash(${value}, ${seed})`, "0");

/** It has no JSON functions, since Redshift's cannot tell a missing key from an empty text. */
export const redshiftDialect = defineDialect({
  name: "redshift",
  quoteText: (text) => plainText(text.endsWith(" ") ? text + END_MARK : text),
  functions: {
    toText,
    sentText: unmarked,
    exactText: (value) =>
      `regexp_replace(collate(${toText(value)}, 'case_sensitive'), ' \\\\z', ' ${END_MARK}', 1, 'p')`,
    length: (text) => `len(${unmarked(text)})`,
    regexMatch: (text, pattern) => `(regexp_instr(${unmarked(text)}, ${regex(pattern)}, 1, 1, 0, 'p') > 0)`,
    regexReplace: (text, pattern, replacement) =>
      `regexp_replace(${unmarked(text)}, ${regex(pattern)}, ${replacement}, 1, 'p')`,
    replace: (text, part, replacement) => `replace(${unmarked(text)}, ${unmarked(part)}, ${replacement})`,
    isNaN: (value) => `(${toText(value)} = 'NaN')`,
    isTrue: (condition) => `coalesce(${condition}, FALSE)`,
    // The average of integers would be an integer.
    mean: (value) => `avg(CAST(${value} AS DOUBLE PRECISION))`,
    hash: (...values) => hash(values.map(String)),
    rowHash: (...values) => hash(values.map((value) => `coalesce(fnv_hash(${value}), 0)`)),

    // With TRY_CAST, a number beyond a double would be NULL, and would pass a range.
    textToFloat: (text) => `CAST(${trimmed(text)} AS DOUBLE PRECISION)`,
    textToDecimal: (text, precision, scale) => tryCast(`DECIMAL(${precision}, ${scale})`)(text),
    textToDate: (text) => onRealDay(text, tryCast("DATE")(text)),
    textToTime: tryCast("TIME"),
    textToTimestamp: (text) => onRealDay(text, tryCast("TIMESTAMP")(text)),
    zonedTextToUtc: (text) => onRealDay(text, `${tryCast("TIMESTAMPTZ")(text)} AT TIME ZONE 'UTC'`),
    microsecondsBetween: (from, to) => `datediff(microsecond, ${from}, ${to})`,
    zonedToUtc: (value) => `(${value} AT TIME ZONE 'UTC')`,
    localToUtc: (value, zone) => `convert_timezone(${zone}, 'UTC', ${value})`,
  },
  // Redshift refuses many kinds of correlated subquery.
  member: (values, query) => `(${values.join(", ")}) IN (${query})`,
  backslashEscapes: true,
  limits: { columns: 1600, statementLength: 16_000_000 },
});
