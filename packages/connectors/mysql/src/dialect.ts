// One dialect for both servers, since a mysql:// URL may lead to either. Each skips the other's versioned comments.
import { defineDialect, type RegexFlavor, type SqlArgument, translateRegex, zoneOffsets } from "@assayql/core";
import { textReadings } from "./read-text.js";

export const quoteName = (name: string): string => `\`${name.replaceAll("`", "``")}\``;

const quoteText = (text: string): string =>
  `'${text.replaceAll("\\", "\\\\").replaceAll("'", "''").replaceAll("\0", "\\0")}'`;

/** What MariaDB's PCRE and MySQL's ICU have in common. */
const REGEX: RegexFlavor = {
  character: (point) => `\\x{${point.toString(16)}}`,
  any: "[\\s\\S]",
  start: "\\A",
  end: "\\z",
  lookaround: true,
};

function constantOf(argument: SqlArgument): string {
  if (argument.constant === undefined) throw new Error("A pattern, a key or a zone must be a constant");
  return argument.constant;
}

const regex = (pattern: SqlArgument): string => quoteText(translateRegex(constantOf(pattern), REGEX));

/** Both servers' utf8mb4_bin ignores trailing spaces. */
const exactText = (value: SqlArgument | string): string =>
  `(CONVERT(${value} USING utf8mb4) COLLATE /*M! utf8mb4_nopad_bin */ /*!80017 utf8mb4_0900_bin */)`;

/** As bytes, since columns may differ in character set. */
function hash(...values: SqlArgument[]): string {
  const parts = values.map((value) => `COALESCE(CAST(${value} AS BINARY), '')`);
  return `CAST(CONV(LEFT(SHA2(CONCAT_WS('|', ${parts.join(", ")}), 256), 16), 16, 10) AS UNSIGNED)`;
}

/** CONVERT_TZ gives NULL unless the server's zone tables are loaded, and leaves alone a time before 1970. */
function localToUtc(value: SqlArgument, zone: SqlArgument): string {
  const { changes, offsets } = zoneOffsets(constantOf(zone));
  if (changes.length === 0) return `COALESCE(${value} - INTERVAL ${offsets[0]} SECOND, ${value})`;
  const seconds = `TO_SECONDS(${value}) - TO_SECONDS('1970-01-01')`;
  const offset = `ELT(1 + INTERVAL(${seconds}, ${changes.join(",")}), ${offsets.join(",")})`;
  return `COALESCE(CAST(${value} AS DATETIME(6)) - INTERVAL CAST(${offset} AS SIGNED) SECOND, ${value})`;
}

function jsonAt(json: SqlArgument, keys: SqlArgument[]): string {
  const step = (parent: string, key: string): string => {
    const member = quoteText(`$.${JSON.stringify(key)}`);
    // [0] of anything but an array would be that thing itself.
    const path = /^(0|[1-9]\d*)$/.test(key) ? `IF(JSON_TYPE(${parent}) = 'ARRAY', '$[${key}]', ${member})` : member;
    return `JSON_EXTRACT(${parent}, ${path})`;
  };
  return keys.map(constantOf).reduce(step, String(json));
}

/** `count` rows of a text and a number from 1. JSON_TABLE is the only table that a subquery can make from a row's value. */
function copiesOf(text: SqlArgument | string, count: string, name: string): string {
  const document = `CONCAT('{"text":', JSON_QUOTE(${text}), ',"at":[0', REPEAT(',0', ${count} - 1), ']}')`;
  const columns = `${name}_text LONGTEXT CHARACTER SET utf8mb4 PATH '$.text', NESTED PATH '$.at[*]' COLUMNS (${name}_at FOR ORDINALITY)`;
  return `JSON_TABLE(${document}, '$' COLUMNS (${columns})) AS ${name}`;
}

/** In pieces first, since each substring reads the whole of its text. */
function anyWindow(name: SqlArgument, text: SqlArgument, width: SqlArgument, condition: SqlArgument): string {
  const piece = `SUBSTRING(assay_whole_text, assay_whole_at * 500 - 499, 500 + ${width})`;
  const tables = [
    copiesOf(text, `CHAR_LENGTH(${text}) DIV 500 + 1`, "assay_whole"),
    copiesOf(piece, `LEAST(500, CHAR_LENGTH(${piece}))`, "assay_piece"),
  ];
  const holds = `${condition}`
    .split(`${name}`)
    .join(exactText(`SUBSTRING(assay_piece_text, assay_piece_at, ${width})`));
  return `((SELECT COUNT(*) FROM ${tables.join(", ")} WHERE ${holds}) > 0)`;
}

export const dialect = defineDialect({
  name: "mysql",
  quoteName,
  quoteText,
  functions: {
    ...textReadings,
    toText: exactText,
    exactText,
    regexMatch: (text, pattern) => `(${text} REGEXP ${regex(pattern)})`,
    regexReplace: (text, pattern, replacement) => `REGEXP_REPLACE(${text}, ${regex(pattern)}, ${replacement})`,
    isNaN: () => "FALSE",
    toFloat32: (value) => `CASE WHEN ABS(${value}) <= 3.4028234e38 THEN CAST(${value} AS FLOAT) END`,
    hash,
    rowHash: hash,
    sumIntegers: (value) => `SUM(${value})`,
    toFloat: (value) => `CAST(${value} AS DOUBLE)`,
    toInteger: (value) => `CAST(${value} AS SIGNED)`,
    concat: (...texts) => `CONCAT(${texts.join(", ")})`,
    anyWindow,

    microsecondsBetween: (from, to) => `TIMESTAMPDIFF(MICROSECOND, ${from}, ${to})`,
    dateToTimestamp: (date) => `CAST(${date} AS DATETIME(6))`,
    // A printed query runs in a session of any zone. The zero date converts to NULL, which would pass.
    zonedToUtc: (value) => `COALESCE(CONVERT_TZ(${value}, @@session.time_zone, '+00:00'), ${value})`,
    localToUtc,

    isJson: (text) => `JSON_VALID(${text})`,
    jsonHas: (json, ...keys) => `(${jsonAt(json, keys)} IS NOT NULL)`,
    jsonText(json, ...keys) {
      const value = jsonAt(json, keys);
      return exactText(`CASE WHEN JSON_TYPE(${value}) <> 'NULL' THEN JSON_UNQUOTE(${value}) END`);
    },
  },
  // The keys are then gathered once, even under OR.
  member: (values, query, columns) =>
    `(${values.join(", ")}) IN (SELECT ${columns.join(", ")} FROM (${query}) AS assay_keys)`,
  floatDigits: { 32: 6 },
  hasBooleans: false,
  backslashEscapes: true,
  // The smallest max_allowed_packet among the servers' defaults is 16 MB.
  limits: { columns: 1000, statementLength: 4_000_000 },
});
