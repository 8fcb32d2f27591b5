import { type Field, type FieldType, SourceError } from "@assayql/core";
import { distinctColumns } from "../column-names.js";
import { quoteName } from "../dialect.js";
import { converting, listWriter, mapWriter, structWriter } from "./nested-writers.js";
import { booleanWriter, floatWriter, wholeWriter } from "./number-writers.js";
import { stringWriter } from "./string-writers.js";
import type { VectorWriter } from "./vector-writer.js";

const MAX_DEPTH = 64;
/** DuckDB's time to read Parquet doubles with each list inside a list: 24 take seconds for one row. */
const MAX_LIST_DEPTH = 16;
const MAX_FIELDS = 10_000;
const MAX_PRECISION = 38;

const INTEGERS = { 8: "TINYINT", 16: "SMALLINT", 32: "INTEGER", 64: "BIGINT" };

/** DuckDB takes the largest value of a date or timestamp, and its negative, for the infinities. */
const [MAX_32, MAX_64] = [2n ** 31n - 1n, 2n ** 63n - 1n];

function decimalText(digits: bigint, scale: number): string {
  const text = String(digits < 0n ? -digits : digits).padStart(scale + 1, "0");
  return `${digits < 0n ? "-" : ""}${scale === 0 ? text : `${text.slice(0, -scale)}.${text.slice(-scale)}`}`;
}

function decimalWriter(column: string, precision: number, scale: number): VectorWriter {
  if (!Number.isInteger(precision) || !Number.isInteger(scale) || precision < 1 || Math.abs(scale) > 1000)
    throw new SourceError("source", `The column ${column} has a decimal type that is not valid`);
  if (scale < 0) {
    const factor = 10n ** BigInt(-scale);
    return converting(decimalWriter(column, precision - scale, 0), (cell) => BigInt(cell as bigint) * factor);
  }
  const width = Math.max(precision, scale);
  // DuckDB's only wider number is a double, which would lose digits.
  if (width > MAX_PRECISION)
    return converting(stringWriter(column, "text"), (cell) => decimalText(BigInt(cell as bigint), scale));
  const max = 10n ** BigInt(width) - 1n;
  const bytes = width <= 4 ? 2 : width <= 9 ? 4 : width <= 18 ? 8 : 16;
  return wholeWriter(column, `DECIMAL(${width}, ${scale})`, bytes, -max, max);
}

function timestampWriter(column: string, unit: "us" | "ns", zoned: boolean): VectorWriter {
  const sql = zoned ? "TIMESTAMPTZ" : unit === "ns" ? "TIMESTAMP_NS" : "TIMESTAMP";
  const writer = wholeWriter(column, sql, 8, -MAX_64, MAX_64);
  if (!zoned || unit === "us") return writer;
  // DuckDB has no nanoseconds with a zone. This rounds down, also before 1970.
  return converting(writer, (cell) => {
    const nanos = BigInt(cell as bigint);
    return nanos / 1000n - (nanos % 1000n < 0n ? 1n : 0n);
  });
}

function listDepth(type: FieldType): number {
  if (type.kind === "list") return 1 + listDepth(type.item);
  if (type.kind === "map") return 1 + Math.max(listDepth(type.key), listDepth(type.value));
  return type.kind === "struct" ? Math.max(0, ...type.fields.map((field) => listDepth(field.type))) : 0;
}

/** A writer for each field, and the list of columns that makes a table for them. */
export function fieldWriters(fields: readonly Field[]): { writers: VectorWriter[]; columnList: string } {
  let count = 0;

  function members(inner: readonly Field[], prefix: string, depth: number): ReturnType<typeof fieldWriters> {
    const writers = inner.map(({ name, type }) => writerFor(type, prefix + name, depth));
    const { columns } = distinctColumns(inner.map(({ name }) => ({ name, type: { kind: "other" } })));
    const columnList = columns.map(
      ({ name, sqlName }, index) => `${quoteName(sqlName ?? name)} ${writers[index]?.sql}`,
    );
    return { writers, columnList: columnList.join(", ") };
  }

  function writerFor(type: FieldType, column: string, depth: number): VectorWriter {
    if (depth > MAX_DEPTH) throw new SourceError("source", `Its types are nested more than ${MAX_DEPTH} deep`);
    if (++count > MAX_FIELDS) throw new SourceError("source", "It has more than 10,000 columns and nested fields");
    switch (type.kind) {
      case "boolean":
        return booleanWriter(column);
      case "text":
      case "binary":
        return stringWriter(column, type.kind);
      case "null":
        return converting(stringWriter(column, "text"), () => null);
      case "integer": {
        const size = 2n ** BigInt(type.bits);
        const min = type.unsigned ? 0n : -size / 2n;
        const sql = `${type.unsigned ? "U" : ""}${INTEGERS[type.bits]}`;
        return wholeWriter(column, sql, type.bits / 8, min, min + size - 1n);
      }
      case "float":
        return floatWriter(column, type.bits);
      case "decimal":
        return decimalWriter(column, type.precision, type.scale);
      case "date":
        return wholeWriter(column, "DATE", 4, -MAX_32, MAX_32);
      case "time":
        return wholeWriter(column, "TIME", 8, 0n, 86_400_000_000n);
      case "timestamp":
        return timestampWriter(column, type.unit, type.zoned);
      case "list": {
        const item = writerFor(type.item, column, depth + 1);
        return listWriter(column, `${item.sql}[]`, item);
      }
      case "map": {
        const [key, value] = [writerFor(type.key, column, depth + 1), writerFor(type.value, column, depth + 1)];
        return mapWriter(column, key, value);
      }
      case "struct": {
        // DuckDB has no struct without fields.
        if (type.fields.length === 0) return converting(stringWriter(column, "text"), () => "{}");
        const { writers, columnList } = members(type.fields, `${column}.`, depth + 1);
        return structWriter(column, `STRUCT(${columnList})`, writers);
      }
    }
  }

  const planned = members(fields, "", 1);
  if (listDepth({ kind: "struct", fields }) > MAX_LIST_DEPTH)
    throw new SourceError("source", `Its lists and maps are nested more than ${MAX_LIST_DEPTH} deep`);
  return planned;
}
