// It means the same with ANSI mode on or off and in any session zone, since a warehouse lets a client set neither.
import { type Dialect, defineDialect, type RegexFlavor, type SqlArgument, translateRegex } from "@assayql/core";
import { jsonFunctions } from "./json-functions.js";
import { asJson } from "./json-rows.js";
import { quoteName, quoteText } from "./quote.js";
import { timeAsText, timeFunctions } from "./time-functions.js";

const WIDEST_DECIMAL = 38;

const standard = defineDialect({ name: "standard" });

const literal: Dialect["literal"] = (type, value) => {
  if (type === "timestamp") return `TIMESTAMP_NTZ ${quoteText(value)}`;
  if (type === "time") return quoteText(timeAsText(value));
  // No exact type holds so many digits, so only a column of integers meets them, as a bound that it cannot reach.
  const tooWide = type === "number" && value.replace(/^[+-]?0*|\./g, "").length > WIDEST_DECIMAL;
  return standard.literal(tooWide ? "float" : type, value);
};

const JAVA: RegexFlavor = {
  character: (codePoint) => `\\x{${codePoint.toString(16)}}`,
  any: "(?s:.)",
  start: String.raw`\A`,
  end: String.raw`\z`,
  lookaround: true,
};

function javaRegex({ constant }: SqlArgument): string {
  if (constant === undefined) throw new Error("On Spark, a pattern must be a constant");
  return quoteText(translateRegex(constant, JAVA));
}

export const dialect: Dialect = defineDialect({
  name: "spark",
  quoteName,
  quoteText,
  literal,
  functions: {
    ...timeFunctions,
    ...jsonFunctions,
    toText: (value) => `CAST(${value} AS STRING)`,
    // Sheds a collation and CHAR's padded comparison, and unlike COLLATE it parses before version 4.
    exactText: (text) => `CAST(CAST(${text} AS BINARY) AS STRING)`,
    regexMatch: (text, pattern) => `(${text} RLIKE ${javaRegex(pattern)})`,
    regexReplace: (text, pattern, replacement) => `regexp_replace(${text}, ${javaRegex(pattern)}, ${replacement})`,
    isNaN: (value) => `isnan(${value})`,
    toFloat32: (value) => `CAST(${value} AS FLOAT)`,
    toFloat: (value) => `CAST(${value} AS DOUBLE)`,
    toInteger: (value) => `try_cast(${value} AS BIGINT)`,
    // Of NULL, the size may be -1.
    listLength: (list) => `CASE WHEN ${list} IS NOT NULL THEN size(${list}) END`,
    // As a loop, since Spark takes minutes to plan hundreds of terms.
    sumOver(term, width, ...constants) {
      const size = Number(width.constant);
      const rows = Array.from(
        { length: constants.length / size },
        (_, row) => `array(${constants.slice(row * size, (row + 1) * size).join(", ")})`,
      );
      return `aggregate(array(${rows.join(", ")}), 0, (assay_sum, assay_constants) -> assay_sum + ${term})`;
    },
    withText: (name, text, body) => `transform(array(${text}), ${name} -> ${body})[0]`,
    anyWindow(name, text, width, condition) {
      // In pieces first, since each substring reads its text from the start.
      const cut = `transform(sequence(0, length(assay_text), 500), assay_at -> substring(assay_text, assay_at + 1, 500 + ${width}))`;
      const pieces = `transform(array(${text}), assay_text -> ${cut})[0]`;
      const windows = `transform(sequence(0, least(499, length(assay_piece))), assay_at -> substring(assay_piece, assay_at + 1, ${width}))`;
      return `exists(${pieces}, assay_piece -> exists(${windows}, ${name} -> ${condition} IS TRUE))`;
    },
    textToFloat: (text) => `try_cast(${text} AS DOUBLE)`,
    textToDecimal: (text, precision, scale) => `try_cast(${text} AS DECIMAL(${precision}, ${scale}))`,
    // To compare decimals that no one type holds, Spark rounds the finer one. A remainder is exact.
    withinScale: (value, scale) => `CASE WHEN sign(${value} % 1e-${scale}BD) = 0 THEN ${value} END`,
    hash: (...values) => `xxhash64(${values.join(", ")})`,
    // By itself the hash skips NULLs and refuses maps.
    rowHash: (...columns) => `xxhash64(${asJson(columns.join(", "))})`,
    field: (struct, name) => `${struct}.${quoteName(name.constant ?? "")}`,
  },
  backslashEscapes: true,
  limits: { columns: 1000, statementLength: 4_000_000 },
});
