import type { ColumnSchema, Field } from "@assayql/core";

/** DuckDB's names ignore the case of ASCII letters. */
export const folded = (name: string): string => name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());

/**
 * Columns under names that DuckDB can tell apart. One that differs from an earlier one only by case keeps its name
 * for rules. One that is repeated or blank gets a new name, which a note gives.
 */
export function distinctColumns(columns: readonly ColumnSchema[]): { columns: ColumnSchema[]; notes: string[] } {
  const written = new Set(columns.map((column) => folded(column.name)));
  const [taken, seen] = [new Set<string>(), new Set<string>()];
  const notes: string[] = [];
  const distinct = columns.map((column, index): ColumnSchema => {
    const blank = column.name.trim() === "";
    const base = blank ? `column${index + 1}` : column.name.replaceAll("\0", "");
    let sqlName = base;
    const isTaken = (name: string): boolean =>
      taken.has(folded(name)) || (name !== column.name && written.has(folded(name)));
    for (let copy = 2; isTaken(sqlName); copy++) sqlName = `${base}_${copy}`;
    taken.add(folded(sqlName));
    const repeated = seen.has(column.name);
    seen.add(column.name);
    if (!blank && !repeated) return sqlName === column.name ? column : { ...column, sqlName };
    notes.push(
      `Column ${index + 1} ${blank ? "has no name" : `repeats the name ${column.name}`}, and is called ${sqlName}`,
    );
    return { ...column, name: sqlName };
  });
  return { columns: distinct, notes };
}

/** Loaded columns under their fields' own names. Those within a struct are made distinct here, and the rest are not. */
export function namedAs(fields: readonly Field[], columns: readonly ColumnSchema[]): ColumnSchema[] {
  return columns.map((column, index) => {
    const [field, { type }] = [fields[index], column];
    if (!field) return column;
    if (field.type.kind !== "struct" || type.kind !== "struct") return { ...column, name: field.name };
    const inner = distinctColumns(namedAs(field.type.fields, type.fields)).columns;
    return { ...column, name: field.name, type: { ...type, fields: inner } };
  });
}
