import { type Column, type ColumnType, typeSql } from "./columns.js";
import type { Stored } from "./footers.js";
import { quoteName } from "./sql.js";
import { widen } from "./widen.js";

/** Parquet has three spellings of a list, of which two are old. */
function itemOf(list: Stored): Stored | undefined {
  if (list.isRepeated) return { ...list, isRepeated: false };
  const [repeated] = list.children;
  if (list.children.length !== 1 || !repeated?.isRepeated) return undefined;
  const isItem = repeated.children.length !== 1 || ["array", `${list.name}_tuple`].includes(repeated.name);
  return isItem ? { ...repeated, isRepeated: false } : repeated.children[0];
}

function placeByName({ id, storedNames = [] }: Column, { children }: Stored): number {
  const placeOf = (form: (name: string) => string): number =>
    children.findIndex(
      (child) => (id === undefined || child.id === null) && storedNames.some((name) => form(name) === form(child.name)),
    );
  const exact = placeOf((name) => name);
  return exact === -1 ? placeOf((name) => name.toLowerCase()) : exact;
}

/** Writes the SQL that gives the table's columns from files of one schema. */
export class Projection {
  #lambdas = 0;

  constructor(
    /** One of the files, for messages. */
    private readonly file: string,
    private readonly constantOf: (column: Column) => string | undefined,
  ) {}

  /** `childAt` gives the SQL for a child of `parent`. */
  column(column: Column, parent: Stored, childAt: (place: number) => string): string {
    const { children } = parent;
    let place = children.findIndex(({ id }) => id === column.id);
    if (place === -1) {
      const constant = this.constantOf(column);
      if (constant !== undefined) return constant;
      if (!column.storedNames && children.every(({ id }) => id === null))
        throw new Error(`${this.file} has no field ids, so its columns cannot be matched with the table's`);
      place = placeByName(column, parent);
    }
    const stored = children[place];
    if (stored) return this.#convert(childAt(place), stored, column.type);
    if (column.required) throw new Error(`${this.file} lacks a column that it must have`);
    return `CAST(${column.fallback ?? "NULL"} AS ${typeSql(column.type)})`;
  }

  #convert(value: string, stored: Stored, type: ColumnType): string {
    const converted = this.#tryConvert(value, stored, type);
    if (converted !== undefined) return converted;
    const actual = stored.isRepeated || stored.children.length > 0 ? "a nested value" : stored.type;
    throw new Error(`${this.file} stores ${stored.name} as ${actual}, and the table's schema says ${typeSql(type)}`);
  }

  /** Gives `value` itself where nothing changes, so that DuckDB can still skip what a query does not need. */
  #tryConvert(value: string, stored: Stored, type: ColumnType): string | undefined {
    const each = `each${this.#lambdas++}`;
    if (type.kind === "list") {
      const item = itemOf(stored);
      const sql = item && this.#convert(each, item, type.item);
      return sql && (sql === each ? value : `list_transform(${value}, lambda ${each}: ${sql})`);
    }
    if (stored.isRepeated) return undefined;
    if (type.kind === "plain") return stored.children.length > 0 ? undefined : widen(value, `${stored.type}`, type.sql);
    if (type.kind === "map") {
      const [storedKey, storedValue] = stored.children[0]?.isRepeated ? stored.children[0].children : [];
      if (!storedKey || !storedValue) return undefined;
      const key = this.#convert(`${each}.key`, storedKey, type.key);
      const item = this.#convert(`${each}.value`, storedValue, type.value);
      if (key === `${each}.key` && item === `${each}.value`) return value;
      return `map_from_entries(list_transform(map_entries(${value}), lambda ${each}: {key: ${key}, value: ${item}}))`;
    }
    if (stored.children.length === 0) return undefined;
    const childAt = (place: number): string => `struct_extract_at(${value}, ${place + 1})`;
    const fields = type.fields.map((field) => ({ name: field.name, sql: this.column(field, stored, childAt) }));
    const isSame =
      fields.length === stored.children.length &&
      fields.every(({ name, sql }, place) => sql === childAt(place) && name === stored.children[place]?.name);
    if (isSame) return value;
    const packed = fields.map(({ name, sql }) => `${quoteName(name)} := ${sql}`);
    return `CASE WHEN ${value} IS NOT NULL THEN struct_pack(${packed.join(", ")}) END`;
  }
}
