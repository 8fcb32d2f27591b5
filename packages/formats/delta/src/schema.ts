import { type Column, type ColumnType, INSTANT, plain, refuseLookalikes } from "@assayql/table-scan";
import { damaged, type Metadata } from "./actions.js";
import { unsupported } from "./protocol.js";

interface DeltaField {
  name: string;
  type: DeltaType;
  metadata?: { "delta.columnMapping.id"?: number; "delta.columnMapping.physicalName"?: string };
}

type DeltaType =
  | string
  | { type: "struct"; fields: DeltaField[] }
  | { type: "array"; elementType: DeltaType }
  | { type: "map"; keyType: DeltaType; valueType: DeltaType }
  | { type: "udt"; sqlType: DeltaType };

const TYPES = new Map([
  ["string", "VARCHAR"],
  ["long", "BIGINT"],
  ["integer", "INTEGER"],
  ["short", "SMALLINT"],
  ["byte", "TINYINT"],
  ["float", "FLOAT"],
  ["double", "DOUBLE"],
  ["boolean", "BOOLEAN"],
  ["binary", "BLOB"],
  ["date", "DATE"],
  ["timestamp", INSTANT],
  ["timestamp_ntz", "TIMESTAMP"],
  // It is stored in no file, and is always NULL.
  ["void", "VARCHAR"],
]);

function toType(type: DeltaType, column: string, mode: string): ColumnType {
  if (typeof type === "string") {
    const sql = /^decimal\(\d+, ?\d+\)$/.test(type) ? type.toUpperCase().replace(" ", "") : TYPES.get(type);
    if (sql) return plain(sql);
    throw unsupported(`the type ${type} in its column ${column}`);
  }
  switch (type?.type) {
    case "struct":
      return { kind: "struct", fields: toColumns(type.fields, mode) };
    case "array":
      return { kind: "list", item: toType(type.elementType, column, mode) };
    case "map":
      return { kind: "map", key: toType(type.keyType, column, mode), value: toType(type.valueType, column, mode) };
    case "udt":
      return toType(type.sqlType, column, mode);
    default:
      throw damaged(`the column ${column} has no known type`);
  }
}

function toColumns(fields: DeltaField[], mode: string): Column[] {
  if (!Array.isArray(fields) || fields.length === 0 || fields.some((field) => typeof field?.name !== "string"))
    throw damaged("its schema has a struct without named fields");
  const columns = fields.map(({ name, type, metadata }): Column => {
    const id = metadata?.["delta.columnMapping.id"];
    const stored = mode === "none" ? name : metadata?.["delta.columnMapping.physicalName"];
    if (typeof stored !== "string" || (mode === "id" && typeof id !== "number"))
      throw damaged(`the column ${name} has no mapping`);
    return { name, type: toType(type, name, mode), ...(mode === "id" ? { id } : { storedNames: [stored] }) };
  });
  return refuseLookalikes(columns);
}

/** A partition column's `constant` is its key among a file's partition values. */
export function readSchema({ schemaString, configuration, partitionColumns }: Metadata): Column[] {
  const mode = String(configuration?.["delta.columnMapping.mode"] ?? "none").toLowerCase();
  if (!["none", "name", "id"].includes(mode)) throw unsupported(`column mapping by ${mode}`);
  let fields: DeltaField[];
  try {
    fields = JSON.parse(schemaString).fields;
  } catch (cause) {
    throw damaged("its schema is not JSON", cause);
  }
  const columns = toColumns(fields, mode);
  for (const name of partitionColumns) {
    const place = columns.findIndex((column) => column.name.toLowerCase() === String(name).toLowerCase());
    const column = columns[place];
    if (!column) throw damaged(`the partition column ${name} is not in its schema`);
    column.constant = mode === "none" ? column.name : fields[place]?.metadata?.["delta.columnMapping.physicalName"];
  }
  return columns;
}
