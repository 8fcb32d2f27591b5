import { namesCode, namesIdentifier, snakeCase } from "./names.js";
import { millisecondsOf } from "./read-values.js";
import {
  type ColumnProfile,
  isInstant,
  isNumeric,
  type Meaning,
  type TableProfile,
  valueCount,
} from "./table-profile.js";
import { TOP_VALUES } from "./tally-columns.js";

type Table = Pick<TableProfile, "table" | "row_count" | "columns" | "constraints">;

/** Values drawn at random would repeat this often or more, and all differ once in 20,000 times. */
const EXPECTED_REPEATS = 10;
const USUAL_SHARE = 0.9;
/** Longer text is a remark, however often it is repeated. */
const LONGEST_LABEL = 60;
const ROWS_FOR_EACH_CATEGORY = 5;

/** Whether the values are too crowded in their range to all differ by chance. */
function isCrowded({ type, min, max }: ColumnProfile, count: number): boolean {
  if (min === null || (type !== "integer" && type !== "date")) return false;
  const span = type === "date" ? (millisecondsOf(max) - millisecondsOf(min)) / 86_400_000 : Number(max) - Number(min);
  return (count * (count - 1)) / 2 / (span + 1) >= EXPECTED_REPEATS;
}

/** In a batch, many columns happen to hold no value twice. A key has a reason to. */
function isKey(table: Table, column: ColumnProfile, isUuid: boolean): boolean {
  const { name, type, distinct_count } = column;
  const primary = table.constraints.find(({ kind }) => kind === "primary_key");
  if (primary) return primary.columns.length === 1 && primary.columns[0] === name;
  if (distinct_count !== table.row_count || table.row_count < 2) return false;
  // Beside a key, such a column more likely refers to another table, of which each row so far has one here.
  if (isCrowded(column, table.row_count)) return !table.columns.some(({ meaning }) => meaning === "key");
  if (type !== "integer" && type !== "text") return false;
  const owner = snakeCase(name).replace(/_?(id|key|uuid|guid|no|number)$/, "");
  if (
    owner !== snakeCase(name) &&
    (owner === "" || new RegExp(`(^|_)${owner.replace(/y$/, "(y|ie)")}(s|es)?($|_)`).test(snakeCase(table.table)))
  )
    return true;
  return table.columns[0] === column && (isUuid || namesIdentifier(name));
}

export function guessMeaning(table: Table, column: ColumnProfile): Meaning | null {
  const { name, type, distinct_count: distinct, patterns, format } = column;
  const count = valueCount(table, column);
  if (!distinct) return null;
  if (isKey(table, column, format === "uuid")) return "key";
  if (table.constraints.some(({ kind, columns }) => kind === "foreign_key" && columns.includes(name)))
    return "reference";
  if (format) return format;
  if (type === "boolean" || (type === "integer" && column.min === 0 && column.max === 1)) return "flag";
  if (isInstant(type) || type === "time") return "time";
  if (distinct === 1 && count > 1) return "constant";

  const isFew = distinct <= TOP_VALUES && count >= ROWS_FOR_EACH_CATEGORY * distinct;
  const isLabel =
    (type === "text" && (column.lengths?.max ?? 0) <= LONGEST_LABEL) ||
    (type === "integer" && (namesCode(name) || namesIdentifier(name)));
  if (isFew && isLabel) return "category";
  if ((type === "text" || type === "integer") && namesIdentifier(name)) return "reference";
  if (distinct === count && isCrowded(column, count)) return "code";
  if (isNumeric(type)) return isLabel || /zip|postal|postcode/i.test(name) ? "code" : "measure";
  const [usual] = patterns ?? [];
  return usual && usual.count >= USUAL_SHARE * count && /^[^a\s]+$|^\S*9\S*$/.test(usual.pattern) ? "code" : "text";
}
