import { basename } from "node:path";
import type { FormatContext } from "@assayql/core";
import { type Column, typeSql } from "./columns.js";
import { type DeletionVector, loadVectors } from "./deletion-vectors.js";
import { readFooters, type Stored } from "./footers.js";
import { Projection } from "./project.js";
import { pathList, quoteName } from "./sql.js";

export interface ScannedFile {
  path: string;
  /** As the table's metadata records it. */
  rows?: number;
  /** SQL for the values that all of its rows have, such as its partition's. */
  constants?: Map<string, string>;
  vector?: DeletionVector;
}

/** Files that one call of the reader can take. */
interface Group {
  schema: Stored;
  files: (ScannedFile & { rows: number })[];
}

async function groupFiles(files: ScannedFile[], context: FormatContext): Promise<Group[]> {
  const footers = await readFooters(files, context);
  const schemas: Stored[] = [];
  const groups = new Map<string, Group>();
  for (const file of files) {
    const footer = footers.get(file.path);
    if (!footer) throw new Error(`DuckDB does not find ${basename(file.path)} under that name`);
    const { schema, rows } = footer;
    if ((file.rows ?? rows) !== rows)
      throw new Error(`${basename(file.path)} has ${rows} rows, where the table records ${file.rows}`);
    if (!schemas.includes(schema)) schemas.push(schema);
    const key = JSON.stringify([schemas.indexOf(schema), !file.vector, ...(file.constants?.keys() ?? [])]);
    const group = groups.get(key) ?? { schema, files: [] };
    groups.set(key, group);
    group.files.push({ ...file, rows });
  }
  return [...groups.values()];
}

function constantIn({ files }: Group, { constant, type }: Column): string | undefined {
  if (constant === undefined || !files[0]?.constants?.has(constant)) return undefined;
  const values = files.map((file) => file.constants?.get(constant));
  if (new Set(values).size === 1) return `CAST(${values[0]} AS ${typeSql(type)})`;
  return `(CAST([${values.join(", ")}] AS ${typeSql(type)}[]))[CAST(file_index AS BIGINT) + 1]`;
}

async function selectFrom(group: Group, columns: Column[], context: FormatContext, position?: string): Promise<string> {
  const { schema, files } = group;
  const projection = new Projection(basename(files[0]?.path ?? ""), (column) => constantIn(group, column));
  const items = columns.map(
    (column) => `${projection.column(column, schema, (place) => `stored.c${place}`)} AS ${quoteName(column.name)}`,
  );
  if (position) items.push(`file_row_number AS ${position}`);
  // Writers leave NaN out of the statistics, and a filter would then skip the rows that hold it.
  const reader = `read_parquet(${pathList(files)}, can_have_nan = true, hive_partitioning = false)`;
  // Renamed, so that none hides file_index or file_row_number.
  const select = `SELECT ${items.join(", ")} FROM ${reader} AS stored(${schema.children.map((_, place) => `c${place}`)})`;
  const withVectors = files.flatMap(({ path, rows, vector }) =>
    vector ? [{ name: basename(path), rows, vector }] : [],
  );
  if (withVectors.length === 0) return select;
  return `${select} LEFT JOIN (SELECT * FROM ${await loadVectors(withVectors, context)}) AS deleted
    ON deleted.file = CAST(file_index AS BIGINT) AND deleted.word = file_row_number >> 5
    WHERE (coalesce(deleted.bits, 0) >> (file_row_number & 31)) & 1 = 0`;
}

/** The files' rows under the table's columns, less those that a vector deletes. `position` names a column of row numbers. */
export async function scanFiles(
  columns: Column[],
  files: ScannedFile[],
  context: FormatContext,
  position?: string,
): Promise<string> {
  const selects: string[] = [];
  for (const group of await groupFiles(files, context))
    selects.push(await selectFrom(group, columns, context, position));
  if (selects.length > 0) return `(${selects.join(" UNION ALL ")})`;
  const items = columns.map(({ name, type }) => `CAST(NULL AS ${typeSql(type)}) AS ${quoteName(name)}`);
  return `(SELECT ${[...items, ...(position ? [`0 AS ${position}`] : [])].join(", ")} WHERE false)`;
}
