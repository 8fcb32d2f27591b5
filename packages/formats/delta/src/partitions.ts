import { blob, type Column, INSTANT, quoteText, typeSql } from "@assayql/table-scan";
import { damaged, type FileAction } from "./actions.js";

const DAY = String.raw`\d{4,}-\d\d-\d\d`;
const TIME = String.raw`([ T]\d\d:\d\d:\d\d(\.\d+)?)?`;
const NUMBER = String.raw`[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?`;
const ZONE = /(Z|[+-]\d\d:\d\d)$/;

/** DuckDB's casts are lenient, and would take 1.9 for the integer 2. */
const SPELLINGS: [type: RegExp, value: RegExp][] = [
  [/^VARCHAR$/, /^/],
  [/INT(EGER)?$/, /^[+-]?\d+$/],
  [/^DECIMAL/, new RegExp(`^${NUMBER}$`, "i")],
  [/^(FLOAT|DOUBLE)$/, new RegExp(`^(${NUMBER}|nan|[+-]?inf(inity)?)$`, "i")],
  [/^BOOLEAN$/, /^(true|false)$/i],
  [/^DATE$/, new RegExp(`^${DAY}$`)],
  [/^TIMESTAMP$/, new RegExp(`^${DAY}${TIME}Z?$`)],
  [/ZONE$/, new RegExp(`^${DAY}${TIME}(Z|[+-]\\d\\d:\\d\\d)?$`)],
];

/** Spark writes the bytes as UTF-8, and delta-rs spells each one out as an escape. */
const bytesOf = (text: string): Buffer =>
  /^(\\u00[0-9a-f]{2})+$/i.test(text) ? Buffer.from(text.replace(/\\u00/gi, ""), "hex") : Buffer.from(text);

export interface PartitionColumn extends Column {
  constant: string;
}

function literal(text: string, column: PartitionColumn, notes: Set<string>): string | undefined {
  const type = typeSql(column.type);
  if (type === "BLOB") return blob(bytesOf(text));
  if (!SPELLINGS.find(([types]) => types.test(type))?.[1].test(text)) return undefined;
  if (type !== INSTANT || ZONE.test(text)) return quoteText(text);
  notes.add(`The log has no time zone for the partition column ${column.name}, which is read as UTC`);
  return quoteText(`${text}Z`);
}

/** SQL for the values that the log records for a file. The names of its folders mean nothing. */
export function partitionValues(file: FileAction, columns: PartitionColumn[], notes: Set<string>): Map<string, string> {
  const recorded = new Map(Object.entries(file.partitionValues ?? {}).map(([key, text]) => [key.toLowerCase(), text]));
  return new Map(
    columns.map((column) => {
      const text = recorded.get(column.constant.toLowerCase()) ?? "";
      const sql = text === "" ? "NULL" : literal(String(text), column, notes);
      if (sql === undefined) throw damaged(`a value of the partition column ${column.name} does not fit its type`);
      return [column.constant, sql];
    }),
  );
}
