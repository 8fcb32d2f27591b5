import { randomUUID } from "node:crypto";
import type { Cell, Field, FieldType } from "@assayql/core";
import type { DuckDBType, DuckDBValue } from "@duckdb/node-api";
import { distinctColumns } from "../column-names.js";
import type { Database } from "../database.js";
import { quoteName, quoteText } from "../dialect.js";
import { loadDriver } from "../driver.js";

const ROWS_IN_A_CHUNK = 2048;

interface Converter {
  type: DuckDBType;
  value(cell: never): DuckDBValue;
}

const convert = ({ value }: Converter, cell: Cell | undefined): DuckDBValue =>
  cell == null ? null : value(cell as never);

function converterOf(type: FieldType): Converter {
  const duck = loadDriver();
  const same = (value: DuckDBValue): DuckDBValue => value;
  switch (type.kind) {
    case "boolean":
      return { type: duck.BOOLEAN, value: same };
    case "text":
    case "null":
      return { type: duck.VARCHAR, value: same };
    case "binary":
      return { type: duck.BLOB, value: duck.blobValue };
    case "integer":
      return { type: type.unsigned && type.bits === 64 ? duck.UBIGINT : duck.BIGINT, value: BigInt };
    case "float":
      return { type: type.bits === 32 ? duck.FLOAT : duck.DOUBLE, value: same };
    case "decimal":
      return {
        type: duck.DECIMAL(type.precision, type.scale),
        value: (cell: bigint) => duck.decimalValue(cell, type.precision, type.scale),
      };
    case "date":
      return { type: duck.DATE, value: (cell: number) => duck.dateValue(cell) };
    case "time":
      return { type: duck.TIME, value: (cell: bigint) => duck.timeValue(cell) };
    case "timestamp": {
      const micros = (cell: bigint): bigint => (type.unit === "ns" ? cell / 1000n : cell);
      if (type.zoned) return { type: duck.TIMESTAMPTZ, value: (cell: bigint) => duck.timestampTZValue(micros(cell)) };
      if (type.unit === "ns")
        return { type: duck.TIMESTAMP_NS, value: (cell: bigint) => duck.timestampNanosValue(cell) };
      return { type: duck.TIMESTAMP, value: (cell: bigint) => duck.timestampValue(cell) };
    }
    case "list": {
      const item = converterOf(type.item);
      return {
        type: duck.LIST(item.type),
        value: (cells: Cell[]) => duck.listValue(cells.map((cell) => convert(item, cell))),
      };
    }
    case "map": {
      const [key, value] = [converterOf(type.key), converterOf(type.value)];
      const entry = (pair: Cell[]) => ({ key: convert(key, pair[0]), value: convert(value, pair[1]) });
      return { type: duck.MAP(key.type, value.type), value: (pairs: Cell[][]) => duck.mapValue(pairs.map(entry)) };
    }
    case "struct": {
      const fields = type.fields.map((field) => [field.name, converterOf(field.type)] as const);
      return {
        type: duck.STRUCT(Object.fromEntries(fields.map(([name, each]) => [name, each.type]))),
        value: (cells: Cell[]) =>
          duck.structValue(Object.fromEntries(fields.map(([name, each], at) => [name, convert(each, cells[at])]))),
      };
    }
  }
}

/** Stores rows in a database file in the scratch folder, from which DuckDB reads only what it needs. */
export async function loadRows(
  database: Database,
  fields: readonly Field[],
  batches: AsyncIterable<readonly ArrayLike<Cell>[]>,
  signal: AbortSignal,
): Promise<string> {
  const catalog = `assay_${randomUUID().replaceAll("-", "")}`;
  const table = `${catalog}.main.loaded`;
  const converters = fields.map((field) => converterOf(field.type));
  const { columns } = distinctColumns(fields.map(({ name }) => ({ name, type: { kind: "other" } })));
  const list = columns.map((column, at) => `${quoteName(column.sqlName ?? column.name)} ${converters[at]?.type}`);
  await database.withConnection(signal, async (connection) => {
    await connection.run(
      `ATTACH ${quoteText(`${database.scratch}/${catalog}.duckdb`)} AS ${catalog}; CREATE TABLE ${table} (${list.join(", ")})`,
    );
    const appender = await connection.createAppender("loaded", "main", catalog);
    try {
      for await (const batch of batches) {
        signal.throwIfAborted();
        const rows = batch[0]?.length ?? 0;
        for (let start = 0; start < rows; start += ROWS_IN_A_CHUNK) {
          const length = Math.min(ROWS_IN_A_CHUNK, rows - start);
          const chunk = loadDriver().DuckDBDataChunk.create(
            converters.map((each) => each.type),
            length,
          );
          chunk.setColumns(
            converters.map((each, at) => Array.from({ length }, (_, row) => convert(each, batch[at]?.[start + row]))),
          );
          appender.appendDataChunk(chunk);
        }
      }
    } finally {
      appender.closeSync();
    }
  });
  database.keepNames(
    table,
    fields.map((field) => field.name),
  );
  return table;
}
