import { quoteName } from "./sql.js";

export type ColumnType =
  /** `sql` is spelled as DuckDB prints it. */
  | { kind: "plain"; sql: string }
  | { kind: "struct"; fields: Column[] }
  | { kind: "list"; item: ColumnType }
  | { kind: "map"; key: ColumnType; value: ColumnType };

/** A column of the table, or a field of a struct, and how to find it in a Parquet file. */
export interface Column {
  name: string;
  type: ColumnType;
  /** Its field id. */
  id?: number;
  /** Its names in a file, for want of an id. Without them, a file that has no ids is refused. */
  storedNames?: string[];
  /** Its key among a file's `constants`. */
  constant?: string;
  /** SQL for its value in a file that lacks it. The default is NULL. */
  fallback?: string;
  /** A file that lacks it is refused. */
  required?: boolean;
}

export const INSTANT = "TIMESTAMP WITH TIME ZONE";

export const plain = (sql: string): ColumnType => ({ kind: "plain", sql });

export function typeSql(type: ColumnType): string {
  switch (type.kind) {
    case "plain":
      return type.sql;
    case "struct":
      return `STRUCT(${type.fields.map((field) => `${quoteName(field.name)} ${typeSql(field.type)}`).join(", ")})`;
    case "list":
      return `${typeSql(type.item)}[]`;
    case "map":
      return `MAP(${typeSql(type.key)}, ${typeSql(type.value)})`;
  }
}

/** DuckDB would rename the second, and a rule on it would then check the first. */
export function refuseLookalikes(columns: Column[]): Column[] {
  const seen = new Set<string>();
  for (const { name } of columns) {
    const key = name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
    if (seen.has(key)) throw new Error(`Two columns are named ${name} but for their case, which is not supported`);
    seen.add(key);
  }
  return columns;
}
