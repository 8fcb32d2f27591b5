import type { FormatContext } from "@assayql/core";
import { pathList } from "./sql.js";

/** An element of a Parquet file's schema. */
export interface Stored {
  name: string;
  id: number | null;
  /** DuckDB's type, for a leaf. */
  type: string | null;
  isRepeated: boolean;
  children: Stored[];
}

export interface Footer {
  rows: number;
  /** One object for all the files that have this schema. */
  schema: Stored;
}

type Element = [name: string, id: number | null, type: string | null, isRepeated: boolean, children: number];

/** A footer lists the tree's elements depth first. */
function toTree(elements: Iterator<Element, Element>): Stored {
  const [name, id, type, isRepeated, length] = elements.next().value;
  return { name, id, type, isRepeated, children: Array.from({ length }, () => toTree(elements)) };
}

/** By the file's path. */
export async function readFooters(
  files: readonly { path: string }[],
  context: FormatContext,
): Promise<Map<string, Footer>> {
  const footers = new Map<string, Footer>();
  if (files.length === 0) return footers;
  const paths = pathList([...new Map(files.map((file) => [file.path, file])).values()]);
  const groups = await context
    .query(
      `SELECT elements, list(file_name) AS paths, list(num_rows) AS sizes FROM (
        SELECT file_name, CAST(to_json(list(
          json_array(name, field_id, duckdb_type, repetition_type = 'REPEATED', coalesce(num_children, 0)) ORDER BY column_id
        )) AS VARCHAR) AS elements FROM parquet_schema(${paths}) GROUP BY file_name
      ) JOIN parquet_file_metadata(${paths}) USING (file_name) GROUP BY elements`,
    )
    .catch((cause: Error & { data?: string }) => {
      context.signal.throwIfAborted();
      // Only footers were read, so the reason quotes no row.
      const [reason] = (cause.data ?? cause.message).split("\n");
      throw new Error(`A file of the table cannot be read as Parquet: ${reason}`, { cause });
    });
  for (const group of groups) {
    const schema = toTree(JSON.parse(String(group.elements)).values());
    const sizes = group.sizes as number[];
    for (const [at, path] of (group.paths as string[]).entries())
      footers.set(path, { rows: Number(sizes[at]), schema });
  }
  return footers;
}
