import { defineDialect, type SqlArgument } from "@assayql/core";
import { JSON_TOKENS } from "./json-grammar.js";
import { quoteName } from "./names.js";
import { toPosix } from "./regex.js";

const ESCAPES: Record<string, string> = {
  "'": "''",
  "\\": "\\\\",
  "\0": "\\x00",
  "\t": "\\t",
  "\n": "\\n",
  "\f": "\\f",
  "\r": "\\r",
};

const quoteText = (text: string): string => `'${text.replace(/['\\]|\p{Cc}/gu, (found) => ESCAPES[found] ?? found)}'`;

const LITERAL_TYPES = { float: "DOUBLE", date: "DATE", time: "TIME", timestamp: "TIMESTAMP_NTZ" };

const trimmed = (text: SqlArgument): string => `trim(${text}, ${quoteText("\t\n\v\f\r ")})`;

/** Text takes what it lacks from the end of `full`, so that one stated format reads it under any account's settings. */
const filled = (text: string, full: string): string =>
  `left(${text} || substr('${full}', length(${text}) + 1), ${full.length})`;

const toTimestamp = (text: string): string =>
  `try_to_timestamp_ntz(${filled(`replace(${text}, 'T', ' ')`, "0000-00-00 00:00:00.000000")}, 'YYYY-MM-DD HH24:MI:SS.FF6')`;

function zonedTextToUtc(text: SqlArgument): string {
  const local = toTimestamp(`regexp_replace(${trimmed(text)}, ' ?(Z|[+-][0-9:]+)$', '')`);
  const offset = `rpad(replace(coalesce(regexp_substr(${trimmed(text)}, '[+-][0-9:]+$'), '+00'), ':', ''), 5, '0')`;
  const minutes = `try_to_number(left(${offset}, 3)) * 60 + try_to_number(left(${offset}, 1) || right(${offset}, 2))`;
  return `dateadd(minute, -(${minutes}), ${local})`;
}

/** The value is text or a VARIANT. A key of digits is also a position in an array. */
const jsonAt = (json: SqlArgument, keys: SqlArgument[]): string =>
  keys.reduce<string>(
    (parent, key) =>
      /^(0|[1-9]\d{0,8})$/.test(key.constant ?? "")
        ? `coalesce(${parent}[${key}], ${parent}[${key.constant}])`
        : `${parent}[${key}]`,
    keys.length === 0 ? `${json}` : `try_parse_json(CAST(${json} AS VARCHAR))`,
  );

/** Of an hour that occurs twice, the language takes the second: the one with the next day's offset. */
function localToUtc(local: SqlArgument, zone: SqlArgument): string {
  const later = `dateadd(day, -1, convert_timezone(${zone}, 'UTC', dateadd(day, 1, ${local})))`;
  return `CASE WHEN convert_timezone('UTC', ${zone}, ${later}) = ${local} THEN ${later} ELSE convert_timezone(${zone}, 'UTC', ${local}) END`;
}

function regexMatch(text: SqlArgument, written: SqlArgument): string {
  const { pattern, flags } = toPosix(written);
  // REGEXP_LIKE matches the whole text.
  return `regexp_like(${text}, ${quoteText(`.*(${pattern}).*`)}, '${flags}s')`;
}

const hash = (...values: SqlArgument[]): string => `hash(${values.join(", ")})`;

export const dialect = defineDialect({
  name: "snowflake",
  quoteName,
  quoteText,
  literal(type, value) {
    if (type === "null") return "NULL";
    if (type === "boolean" || type === "number") return value.toUpperCase();
    // Even with an exponent, a bare number may be taken as a decimal.
    return `CAST(${quoteText(value)} AS ${LITERAL_TYPES[type]})`;
  },
  functions: {
    length: (text) => `length(${text})`,
    isTrue: (condition) => `coalesce(${condition}, FALSE)`,
    // The mean of decimals keeps only six more digits than they have.
    mean: (value) => `avg(CAST(${value} AS DOUBLE))`,
    toText: (value) => `CAST(${value} AS VARCHAR)`,
    toHex: (bytes) => `hex_encode(${bytes})`,
    exactText: (value) => `collate(${value}, '')`,
    regexMatch,
    regexReplace(text, written, replacement) {
      const { pattern, flags } = toPosix(written);
      return `regexp_replace(${text}, ${quoteText(pattern)}, ${replacement}${flags && `, 1, 0, '${flags}'`})`;
    },
    // Here NaN equals itself.
    isNaN: (value) => `(${value} = CAST('NaN' AS DOUBLE))`,
    // Every float has 64 bits.
    toFloat32: undefined,
    hash,
    rowHash: hash,
    // Integers are decimals of 38 digits.
    sumIntegers: (value) => `sum(${value})`,
    discreteQuantile: (value, share) => `percentile_disc(${share}) WITHIN GROUP (ORDER BY ${value})`,
    // Only text can be tried, and a float would lose digits as text.
    toInteger: (value) => `TRY_CAST(CAST(${value} AS VARCHAR) AS BIGINT)`,
    floor: (value) => `CAST(floor(${value}) AS DECIMAL(38, 0))`,
    listLength: (list) => `array_size(${list})`,
    anyWindow(name, text, width, condition) {
      const windows = `transform(array_generate_range(0, length(${text})), assay_at -> substr(${text}, CAST(assay_at AS INT) + 1, ${width}))`;
      // An array's items are of type VARIANT.
      const holds = `${condition}`.split(`${name}`).join(`CAST(${name} AS VARCHAR)`);
      return `(array_size(filter(${windows}, ${name} -> ${holds})) > 0)`;
    },

    textToFloat: (text) => `try_to_double(${trimmed(text)})`,
    textToDecimal: (text, precision, scale) => `try_to_decimal(${trimmed(text)}, ${precision}, ${scale})`,
    textToDate: (text) => `try_to_date(${trimmed(text)}, 'YYYY-MM-DD')`,
    textToTime: (text) => `try_to_time(${filled(trimmed(text), "00:00:00.000000")}, 'HH24:MI:SS.FF6')`,
    textToTimestamp: (text) => toTimestamp(trimmed(text)),
    zonedTextToUtc,
    dateToTimestamp: (date) => `CAST(${date} AS TIMESTAMP_NTZ)`,
    zonedToUtc: (value) => `CAST(convert_timezone('UTC', ${value}) AS TIMESTAMP_NTZ)`,
    localToUtc,
    microsecondsBetween: (from, to) => `datediff(microsecond, ${from}, ${to})`,

    isJson: (text) =>
      `CASE WHEN ${text} IS NOT NULL THEN ${regexMatch(text, { constant: JSON_TOKENS })} AND try_parse_json(${text}) IS NOT NULL END`,
    jsonHas: (json, ...keys) => `((${jsonAt(json, keys)}) IS NOT NULL)`,
    jsonText: (json, ...keys) => `CAST(${jsonAt(json, keys)} AS VARCHAR)`,
  },
  // A correlated subquery under OR or CASE is often refused as unsupported.
  member: (values, query) =>
    values.length === 1 ? `${values[0]} IN (${query})` : `(${values.join(", ")}) IN (${query})`,
  backslashEscapes: true,
  // How many its JSON results keep is not documented. The fewest reported is 8, and one is left as a margin.
  floatDigits: { 64: 7 },
  // Longer statements run, but are cut short in the query history and cannot be retried by the service.
  limits: { columns: 2000, statementLength: 1_000_000 },
});
