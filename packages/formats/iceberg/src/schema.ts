import {
  blob,
  type Column,
  type ColumnType,
  INSTANT,
  plain,
  quoteText,
  refuseLookalikes,
  typeSql,
} from "@assayql/table-scan";
import { damaged, unsupported } from "./errors.js";
import type { IcebergField, IcebergType, Metadata, Schema } from "./metadata.js";

/** Gives ids to the columns of files that were imported without any. */
interface NameMapping {
  "field-id"?: number;
  names: string[];
  fields?: NameMapping[];
}

type StoredNames = Map<number | undefined, string[]> | undefined;

const TYPES = new Map([
  ["boolean", "BOOLEAN"],
  ["int", "INTEGER"],
  ["long", "BIGINT"],
  ["float", "FLOAT"],
  ["double", "DOUBLE"],
  ["date", "DATE"],
  ["time", "TIME"],
  ["timestamp", "TIMESTAMP"],
  ["timestamp_ns", "TIMESTAMP_NS"],
  ["timestamptz", INSTANT],
  ["timestamptz_ns", INSTANT],
  ["string", "VARCHAR"],
  ["uuid", "UUID"],
  ["binary", "BLOB"],
  // It is stored in no file, and is always NULL.
  ["unknown", "VARCHAR"],
]);

function toType(type: IcebergType, column: string, names: StoredNames): ColumnType {
  if (typeof type === "string") {
    if (/^decimal\( *\d+ *, *\d+ *\)$/.test(type)) return plain(type.toUpperCase().replaceAll(" ", ""));
    const sql = /^fixed\[ *\d+ *\]$/.test(type) ? "BLOB" : TYPES.get(type);
    if (sql) return plain(sql);
    throw unsupported(`the type ${type} in its column ${column}`);
  }
  switch (type?.type) {
    case "struct":
      return { kind: "struct", fields: toColumns(type.fields, names) };
    case "list":
      return { kind: "list", item: toType(type.element, column, names) };
    case "map":
      return { kind: "map", key: toType(type.key, column, names), value: toType(type.value, column, names) };
    default:
      throw damaged(`the column ${column} has no known type`);
  }
}

/** The value of a field in the rows that were written before it was added. */
function defaultOf({ name, "initial-default": value }: IcebergField, type: ColumnType): string | undefined {
  if (value === undefined || value === null) return undefined;
  if (type.kind !== "plain") throw unsupported(`a default value for its nested column ${name}`);
  return typeSql(type) === "BLOB" ? blob(Buffer.from(String(value), "hex")) : quoteText(String(value));
}

function toColumns(fields: IcebergField[], names: StoredNames): Column[] {
  const isField = (field: IcebergField): boolean => typeof field?.name === "string" && Number.isInteger(field.id);
  if (!Array.isArray(fields) || fields.length === 0 || !fields.every(isField))
    throw damaged("its schema has a struct without named and numbered fields");
  const columns = fields.map((field): Column => {
    const { id, name } = field;
    const type = toType(field.type, name, names);
    const storedNames = names && (names.get(id) ?? []);
    return { name, type, id, storedNames, constant: String(id), fallback: defaultOf(field, type) };
  });
  return refuseLookalikes(columns);
}

function storedNamesOf({ properties }: Metadata): StoredNames {
  const text = properties?.["schema.name-mapping.default"];
  const flatten = (list: NameMapping[]): NameMapping[] => list.flatMap((each) => [each, ...flatten(each.fields ?? [])]);
  try {
    return text ? new Map(flatten(JSON.parse(text)).map((each) => [each["field-id"], each.names])) : undefined;
  } catch (cause) {
    throw damaged("its name mapping cannot be read", cause);
  }
}

export const columnsOf = (schema: Schema, metadata: Metadata): Column[] =>
  toColumns(schema.fields, storedNamesOf(metadata));

/** The fields from a top-level one down to this id. A field that was dropped is found in the schemas that had it. */
export function pathTo(id: number, schemas: Schema[]): IcebergField[] | undefined {
  for (const field of schemas.flatMap(({ fields }) => fields)) {
    if (field.id === id) return [field];
    const rest = typeof field.type === "object" && field.type.type === "struct" && pathTo(id, [field.type]);
    if (rest) return [field, ...rest];
  }
  return undefined;
}
