import type { Constraint } from "../protocol/constraint.js";
import type { Row } from "../protocol/table.js";

/**
 * Constraints from a catalogue's rows, one for each of their columns in order: `kind`, `id`, `column_name`, and for a
 * foreign key `other_table` and `other_column`. One with an expression in place of a column is left out.
 */
export function gatherConstraints(rows: readonly Row[]): Constraint[] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const key = JSON.stringify([row.kind, row.id]);
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  return [...groups.values()].flatMap((group): Constraint[] => {
    const kind = group[0]?.kind as Constraint["kind"];
    const needed = kind === "foreign_key" ? ["column_name", "other_table", "other_column"] : ["column_name"];
    if (group.some((row) => needed.some((field) => typeof row[field] !== "string"))) return [];
    const columns = group.map((row) => String(row.column_name));
    if (kind !== "foreign_key") return [{ kind, columns }];
    const reference = { table: String(group[0]?.other_table), columns: group.map((row) => String(row.other_column)) };
    return [{ kind, columns, reference }];
  });
}
