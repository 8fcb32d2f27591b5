import { type ColumnSchema, SourceError } from "@assayql/core";
import type { Database } from "../database.js";
import { translateError } from "../errors.js";
import type { DataFile, Workspace } from "./data-file.js";
import { elementsSql, vetTypes } from "./parquet-types.js";
import type { Part } from "./part.js";
import { lastArguments, pathArgument } from "./reader-sql.js";

export async function describeParquet(given: DataFile[], { database, signal }: Workspace): Promise<Part> {
  const paths = given.map((file) => file.path);
  const files = pathArgument(paths);
  // Writers leave NaN out of the statistics, and a filter would then skip the rows that hold it.
  const call = (traced: boolean): string =>
    `read_parquet(${files}, can_have_nan = true${paths.length > 1 ? ", union_by_name = true" : ""}${lastArguments(paths, traced)})`;
  try {
    const notes = vetTypes(await database.rows(elementsSql(files), signal));
    const [columns, [size]] = await Promise.all([
      database.columns(`SELECT * FROM ${call(false)}`, signal),
      database.rows(`SELECT sum(num_rows) AS rows FROM parquet_file_metadata(${files})`, signal),
    ]);

    return {
      from: ({ printed, traced }) => (printed && given.some((file) => file.compression) ? undefined : call(traced)),
      files: given.map((file) => ({ file, paths: [file.path] })),
      columns: await restoreNames(database, files, columns, signal),
      estimatedRows: Number(size?.rows),
      notes,
    };
  } catch (cause) {
    if (cause instanceof SourceError) throw cause;
    // Only the footer was read, so the reason quotes no data.
    const { message, data } = translateError(cause);
    throw new SourceError("source", `This cannot be read as Parquet: ${data ?? message}`, { cause });
  }
}

/** DuckDB calls `ID` after `id` `ID_1`, and a rule on `ID` would then check `id`. */
async function restoreNames(
  database: Database,
  files: string,
  columns: ColumnSchema[],
  signal: AbortSignal,
): Promise<ColumnSchema[]> {
  const stem = (name: string): string => name.replace(/_\d+$/, "");
  const names = new Set(columns.map((column) => column.name.toLowerCase()));
  const mayBeRenamed = ({ name }: ColumnSchema): boolean => stem(name) !== name && names.has(stem(name).toLowerCase());
  if (!columns.some(mayBeRenamed)) return columns;
  const rows = await database.rows(`SELECT DISTINCT name FROM parquet_schema(${files})`, signal);
  const real = new Set(rows.map((row) => row.name));
  const shown = new Set(columns.map((column) => column.name));
  const wasRenamed = (column: ColumnSchema): boolean =>
    mayBeRenamed(column) && !real.has(column.name) && !shown.has(stem(column.name));
  return columns.map((column) =>
    wasRenamed(column) ? { ...column, name: stem(column.name), sqlName: column.name } : column,
  );
}
