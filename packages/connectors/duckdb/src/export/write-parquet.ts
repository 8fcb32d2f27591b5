import { resolve } from "node:path";
import type { ColumnSchema, DataType } from "@assayql/core";
import { distinctColumns } from "../column-names.js";
import { Database } from "../database.js";
import { quoteName, quoteText } from "../dialect.js";
import { translateError } from "../errors.js";
import { pathArgument } from "../files/reader-sql.js";

const MEMORY_LIMIT = 500e6;

/** The types that a column may be stored as, the most fitting first. Any other is text. */
function candidatesFor(type: DataType): string[] {
  switch (type.kind) {
    case "integer":
      return ["BIGINT", "DECIMAL(38, 0)"];
    case "decimal":
      return type.scale !== undefined && (type.precision ?? Infinity) <= 38 ? [`DECIMAL(38, ${type.scale})`] : [];
    case "float":
      return [type.bits === 32 ? "FLOAT" : "DOUBLE"];
    case "timestamp":
      return [type.zoned ? "TIMESTAMPTZ" : "TIMESTAMP"];
    default:
      return ["boolean", "date", "time"].includes(type.kind) ? [type.kind.toUpperCase()] : [];
  }
}

/** From JSON Lines that hold each row's `fields` as text. A column with a value that its type cannot hold stays text. */
export async function writeParquet(lines: string, columns: ColumnSchema[], path: string): Promise<void> {
  const database = await Database.open({ memoryLimit: MEMORY_LIMIT });
  const { signal } = new AbortController();
  try {
    const rows = `read_json(${pathArgument([resolve(lines)])}, format = 'newline_delimited', columns = {fields: 'VARCHAR[]'}, hive_partitioning = false, maximum_object_size = 67108864)`;
    const candidates = columns.flatMap(({ type }, index) => candidatesFor(type).map((sqlType) => ({ index, sqlType })));
    const losses = candidates.map(
      ({ index, sqlType }, at) =>
        `, count(fields[${index + 1}]) - count(TRY_CAST(fields[${index + 1}] AS ${sqlType})) AS lost${at}`,
    );
    const [lost] = await database.rows(`SELECT count(*)${losses.join("")} FROM ${rows}`, signal);
    const items = distinctColumns(columns).columns.map(({ name, sqlName = name }, index) => {
      const fitting = candidates.find((each, at) => each.index === index && lost?.[`lost${at}`] === 0);
      return `CAST(fields[${index + 1}] AS ${fitting?.sqlType ?? "VARCHAR"}) AS ${quoteName(sqlName)}`;
    });
    await database.rows(
      `COPY (SELECT ${items.join(", ")} FROM ${rows}) TO ${quoteText(resolve(path))} (FORMAT parquet, USE_TMP_FILE true)`,
      signal,
    );
  } catch (error) {
    throw translateError(error);
  } finally {
    await database.close();
  }
}
