import { defineDialect, type SqlArgument } from "@assayql/core";
import { isJson, jsonHas, jsonText } from "./json.js";
import { quoteName, quoteText } from "./quote.js";

const LARGEST_BIGNUMERIC = 5.78e38;

const decimalType = (digits: number, scale: number): string => (digits <= 29 && scale <= 9 ? "NUMERIC" : "BIGNUMERIC");

const floatLiteral = (value: string): string => (/e/i.test(value) ? value : `${value}e0`);

/** A bare number with a point is a float, and one past 64 bits is refused. */
function exactLiteral(value: string): string {
  if (/^[+-]?\d{1,18}$/.test(value)) return value;
  if (Math.abs(Number(value)) > LARGEST_BIGNUMERIC) return floatLiteral(value);
  const [whole = "", decimals = ""] = value.replace(/^[+-]/, "").split(".");
  return `${/e/i.test(value) ? "BIGNUMERIC" : decimalType(whole.length, decimals.length)} '${value}'`;
}

const trimmed = (text: SqlArgument): string => `trim(${text}, ${quoteText("\t\n\v\f\r ")})`;

/** The casts want seconds, and at most six decimals. Text takes what it lacks from the end of `full`. */
const filled = (text: string, full: string): string =>
  `left(concat(${text}, substr('${full}', length(${text}) + 1)), ${full.length})`;

const toDatetime = (text: string): string => `SAFE_CAST(${filled(text, "0000-00-00 00:00:00.000000")} AS DATETIME)`;

function zonedTextToUtc(text: SqlArgument): string {
  const local = toDatetime(`regexp_extract(${text}, '[0-9-]{10}.[0-9:.]+')`);
  const offset = `rpad(replace(coalesce(regexp_extract(${trimmed(text)}, '[+-][0-9:]+$'), '+00'), ':', ''), 5, '0')`;
  const minutes = `SAFE_CAST(left(${offset}, 3) AS INT64) * 60 + SAFE_CAST(concat(left(${offset}, 1), right(${offset}, 2)) AS INT64)`;
  return `datetime_sub(${local}, INTERVAL (${minutes}) MINUTE)`;
}

/** Of an hour that occurs twice, the language takes the second: the one with the next day's offset. */
function localToUtc(local: SqlArgument, zone: SqlArgument): string {
  // The last day that BigQuery knows has no next one.
  const nextDay = `datetime_add(least(${local}, DATETIME '9999-12-29 00:00:00'), INTERVAL 1 DAY)`;
  const later = `timestamp_sub(timestamp(${nextDay}, ${zone}), INTERVAL 24 HOUR)`;
  return `datetime(CASE WHEN datetime(${later}, ${zone}) = ${local} THEN ${later} ELSE timestamp(${local}, ${zone}) END, 'UTC')`;
}

const hash = (...values: SqlArgument[]): string =>
  `farm_fingerprint(to_json_string(STRUCT(${values.map((value, index) => `${value} AS c${index}`).join(", ")})))`;

export const dialect = defineDialect({
  name: "bigquery",
  quoteName,
  quoteText,
  literal(type, value) {
    if (type === "null") return "NULL";
    if (type === "boolean") return value.toUpperCase();
    if (type === "number") return exactLiteral(value);
    if (type === "float") return floatLiteral(value);
    return `${type === "timestamp" ? "DATETIME" : type.toUpperCase()} ${quoteText(value)}`;
  },
  functions: {
    toText: (value) => `CAST(${value} AS STRING)`,
    toHex: (bytes) => `upper(to_hex(${bytes}))`,
    exactText: (value) => `collate(${value}, '')`,
    // BigQuery's patterns are RE2 already.
    regexMatch: (text, pattern) => `regexp_contains(${text}, ${pattern})`,
    regexReplace: (text, pattern, replacement) => `regexp_replace(${text}, ${pattern}, ${replacement})`,
    isNaN: (value) => `is_nan(${value})`,
    // Every float has 64 bits.
    toFloat32: undefined,
    hash,
    rowHash: hash,
    sumIntegers: (value) => `sum(CAST(${value} AS NUMERIC))`,
    sumDecimals: (value) => `sum(CAST(${value} AS BIGNUMERIC))`,
    toFloat: (value) => `CAST(${value} AS FLOAT64)`,
    toInteger: (value) => `SAFE_CAST(${value} AS INT64)`,
    position: (part, text) => `strpos(${text}, ${part})`,
    listLength: (list) => `array_length(${list})`,
    withText: (name, text, body) => `(SELECT ${body} FROM UNNEST([${text}]) AS ${name})`,
    anyWindow(name, text, width, condition) {
      const positions = `UNNEST([${text}]) AS assay_text, UNNEST(generate_array(1, length(assay_text))) AS assay_at`;
      return `EXISTS (SELECT 1 FROM (SELECT substr(assay_text, assay_at, ${width}) AS ${name} FROM ${positions}) WHERE ${condition})`;
    },

    textToFloat: (text) => `SAFE_CAST(${trimmed(text)} AS FLOAT64)`,
    textToDecimal: (text, { constant: precision }, { constant: scale }) =>
      `SAFE_CAST(${trimmed(text)} AS ${decimalType(Number(precision) - Number(scale), Number(scale))})`,
    textToDate: (text) => `SAFE_CAST(${trimmed(text)} AS DATE)`,
    textToTime: (text) => `SAFE_CAST(${filled(trimmed(text), "00:00:00.000000")} AS TIME)`,
    textToTimestamp: (text) => toDatetime(trimmed(text)),
    zonedTextToUtc,
    dateToTimestamp: (date) => `CAST(${date} AS DATETIME)`,
    zonedToUtc: (value) => `datetime(${value}, 'UTC')`,
    localToUtc,
    microsecondsBetween: (from, to) => `datetime_diff(${to}, ${from}, MICROSECOND)`,

    field: (struct, { constant: name = "" }) => `${struct}.${quoteName(name)}`,
    isJson,
    jsonHas,
    jsonText,
  },
  // A correlated subquery is refused unless BigQuery can make a join of it, and IN takes one column.
  member: (values, query, columns) =>
    values.length === 1
      ? `${values[0]} IN (${query})`
      : `(${values.join(", ")}) IN (SELECT (${columns.join(", ")}) FROM (${query}) AS assay_keys)`,
  backslashEscapes: true,
  limits: { columns: 10_000, statementLength: 1_000_000 },
});
