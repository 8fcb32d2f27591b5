import { defineDialect, type RegexFlavor, type SqlArgument, translateRegex } from "@assayql/core";
import { textReadings } from "./read-text.js";

/** The same text whatever standard_conforming_strings is. */
function quoteText(text: string): string {
  if (text.includes("\0")) throw new Error("PostgreSQL's text cannot hold the character NUL");
  const quoted = `'${text.replaceAll("'", "''")}'`;
  return text.includes("\\") ? `E${quoted.replaceAll("\\", "\\\\")}` : quoted;
}

const REGEX: RegexFlavor = {
  character(point) {
    const text = String.fromCodePoint(point);
    if (/[ @_:,/=<>#%;]/.test(text)) return text;
    if (/[!-~]/.test(text)) return `\\${text}`;
    return point > 0xffff ? `\\U${point.toString(16).padStart(8, "0")}` : `\\u${point.toString(16).padStart(4, "0")}`;
  },
  any: ".",
  start: "^",
  end: "$",
  lookaround: true,
  mostRepeats: 255,
};

export function constantOf(argument: SqlArgument): string {
  if (argument.constant === undefined) throw new Error("A pattern must be a constant");
  return argument.constant;
}

const regex = (pattern: SqlArgument): string => quoteText(translateRegex(constantOf(pattern), REGEX));

const exactText = (value: SqlArgument | string): string => `(CAST(${value} AS text) COLLATE "C")`;

const hashText = (value: SqlArgument | string, seed: string): string =>
  `hashtextextended(${exactText(value)}, ${seed})`;

// Unlike jsonb, json keeps a number as it was written.
const jsonAt = (json: SqlArgument, operator: string, keys: SqlArgument[]): string =>
  `(CAST(${json} AS json) ${operator} CAST(ARRAY[${keys.join(", ")}] AS text[]))`;

export const postgresDialect = defineDialect({
  name: "postgres",
  quoteText,
  functions: {
    ...textReadings,
    toText: exactText,
    exactText,
    toHex: (bytes) => `upper(encode(${bytes}, 'hex'))`,
    regexMatch: (text, pattern) => `(${text} ~ ${regex(pattern)})`,
    regexReplace: (text, pattern, replacement) => `regexp_replace(${text}, ${regex(pattern)}, ${replacement}, 'g')`,
    isNaN: (value) => `(${value} = 'NaN')`,
    // The cast fails where a real would overflow or underflow.
    toFloat32: (value) =>
      `CASE WHEN abs(${value}) < 7.1e-46 THEN 0 WHEN abs(${value}) < 3.40282356e38 THEN CAST(${value} AS real) END`,
    hash: (...values) => values.reduce((seed, value) => hashText(value, seed), "0"),
    rowHash: (...values) => hashText(`ROW(${values.join(", ")})`, "0"),
    sumIntegers: (value) => `sum(${value})`,
    discreteQuantile: (value, share) => `percentile_disc(${share}) WITHIN GROUP (ORDER BY ${value})`,
    substring: (text, start, length) => `substr(${text}, ${start}, CAST(${length} AS integer))`,
    listLength: (list) => `cardinality(${list})`,
    // Without OFFSET, the planner would put the text's SQL back in each place of its name.
    withText: (name, text, body) => `(SELECT ${body} FROM (SELECT ${text} AS ${name} OFFSET 0) AS assay_named)`,
    anyWindow(name, text, width, condition) {
      // In pieces first, since each substring reads its text from the start.
      const starts = `(SELECT ${text} AS assay_text OFFSET 0) AS assay_named, generate_series(1, length(assay_text), 500) AS assay_at`;
      const pieces = `(SELECT substr(assay_text, assay_at, 500 + ${width}) AS assay_piece FROM ${starts} OFFSET 0) AS assay_pieces`;
      const positions = `${pieces}, generate_series(1, least(500, length(assay_piece))) AS assay_at`;
      return `EXISTS (SELECT 1 FROM (SELECT substr(assay_piece, assay_at, ${width}) AS ${name} FROM ${positions}) AS assay_windows WHERE ${condition})`;
    },

    // Infinite timestamps cannot be subtracted.
    microsecondsBetween: (from, to) =>
      `CASE WHEN isfinite(${from}) AND isfinite(${to}) THEN round(extract(epoch FROM ${to} - ${from}) * 1000000) END`,
    zonedToUtc: (value) => `(${value} AT TIME ZONE 'UTC')`,
    localToUtc: (value, zone) => `(${value} AT TIME ZONE ${zone} AT TIME ZONE 'UTC')`,

    // The cast fails on text that is not JSON, which makes the check an error, just as FALSE would.
    isJson: (text) => `CASE WHEN CAST(${text} AS json) IS NOT NULL THEN TRUE END`,
    jsonHas: (json, ...keys) => `(${jsonAt(json, "#>", keys)} IS NOT NULL)`,
    jsonText: (json, ...keys) => `(${jsonAt(json, "#>>", keys)} COLLATE "C")`,
  },
  // A SELECT may have 1,664 columns.
  limits: { columns: 1600, statementLength: 10_000_000 },
});
