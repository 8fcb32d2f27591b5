import { defineDialect, type SqlArgument } from "@assayql/core";
import { timeReadings } from "./read-time.js";

const plainText = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/** A NUL would end the statement, so it goes in by its code. */
const quoteText = (text: string): string =>
  text.includes("\0") ? `(${text.split("\0").map(plainText).join(" || char(0) || ")})` : plainText(text);

const regex = (pattern: SqlArgument): string =>
  pattern.constant === undefined ? String(pattern) : plainText(pattern.constant.replaceAll("\0", "\\x00"));

const exactText = (value: SqlArgument | string): string => `(CAST(${value} AS TEXT) COLLATE BINARY)`;

/** The JSON text at a path. `->` takes a number for an array's item, and a path for an object's member. */
function jsonAt(json: SqlArgument, keys: SqlArgument[]): string {
  const step = (parent: string, { constant: key = "" }: SqlArgument): string => {
    const member = `(${parent} -> ${quoteText(`$.${JSON.stringify(key)}`)})`;
    return /^(0|[1-9]\d{0,8})$/.test(key) ? `coalesce(${member}, ${parent} -> ${key})` : member;
  };
  return keys.reduce(step, String(json));
}

/** In halves, since an expression may be only 1,000 deep. */
const joined = (parts: string[]): string =>
  parts.length < 2
    ? (parts[0] ?? "''")
    : `(${joined(parts.slice(0, parts.length >> 1))} || ${joined(parts.slice(parts.length >> 1))})`;

const exactSum = (value: SqlArgument): string => `exact_sum(${value})`;

export const dialect = defineDialect({
  name: "sqlite",
  quoteText,
  literal(type, value) {
    if (type === "null") return "NULL";
    if (type === "boolean") return value === "true" ? "1" : "0";
    // Just below the smallest integer, a literal would round up to it.
    if (type === "number")
      return Number(value) === -(2 ** 63) && value > "-9223372036854775808" ? "-9.223372036854778e18" : value;
    if (type === "float") return /e/i.test(value) ? value : `${value}e0`;
    return plainText(value.replace(/\.0+$|(\.\d*[1-9])0+$/, "$1"));
  },
  functions: {
    ...timeReadings,
    length: (text) => `length(${text})`,
    toText: exactText,
    exactText,
    regexMatch: (text, pattern) => `(CAST(${text} AS BLOB) REGEXP ${regex(pattern)})`,
    regexReplace: (text, pattern, replacement) => `regexp_replace(${text}, ${regex(pattern)}, ${replacement})`,
    // SQLite stores NaN as NULL.
    isNaN: () => "0",
    // TRUE could be a column's name.
    isTrue: (condition) => `CASE WHEN ${condition} THEN 1 ELSE 0 END`,
    rowHash: (...values) => `md5(${joined(values.map((value) => `quote(${value})`))})`,
    concat: (...texts) => joined(texts.map(String)),
    position: (part, text) => `instr(${text}, ${part})`,
    padStart: (text, length, filler) => `substr(printf('%.*c', ${length}, ${filler}) || ${text}, -${length})`,
    // The function would go through a float.
    mod: (dividend, divisor) => `(${dividend} % ${divisor})`,
    sumIntegers: exactSum,
    sumDecimals: exactSum,
    summableText: (text) => `${text}`,
    // With OFFSET, the text's SQL is not put back in each place of its name.
    withText: (name, text, body) => `(SELECT ${body} FROM (SELECT ${text} AS ${name} LIMIT 1 OFFSET 0))`,
    anyWindow(name, text, width, condition) {
      const positions = `json_each('[0' || replace(printf('%.*c', length(assay_text), '0'), '0', ',0') || ']')`;
      const named = `(SELECT ${text} AS assay_text LIMIT 1 OFFSET 0)`;
      return `EXISTS (SELECT 1 FROM (SELECT substr(assay_text, key + 1, ${width}) AS ${name} FROM ${named}, ${positions}) WHERE ${condition})`;
    },

    textToFloat: (text) => `CAST(${text} AS REAL)`,
    // Exact for an integer of 64 bits, which is the only exact number there is.
    textToDecimal: (text) => `CAST(${text} AS NUMERIC)`,

    isJson: (text) => `json_valid(${text})`,
    jsonHas: (json, ...keys) => `(${jsonAt(json, keys)} IS NOT NULL)`,
    jsonText(json, ...keys) {
      const value = jsonAt(json, keys);
      // ->> would round a long number, and give 1 for true.
      return exactText(`CASE WHEN json_type(${value}) IN ('text', 'null') THEN ${value} ->> '$' ELSE ${value} END`);
    },
  },
  member: (values, query) => `(${values.join(", ")}) IN (${query})`,
  hasBooleans: false,
  // A statement may have 2,000 columns, and as many aggregates.
  limits: { columns: 1000, statementLength: 100_000_000 },
});
