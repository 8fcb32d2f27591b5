import { setImmediate as pause } from "node:timers/promises";
import { type Cell, type Field, SourceError } from "@assayql/core";
import type { Database } from "../database.js";
import { pathArgument } from "../files/reader-sql.js";
import { PartWriter } from "./part-writer.js";

/**
 * Stores rows as Parquet files in the scratch folder, and gives what follows FROM to read them. A table would grow in
 * memory with the rows. No connection is held between batches, so the reader may run statements of its own.
 */
export async function loadRows(
  database: Database,
  fields: readonly Field[],
  batches: AsyncIterable<readonly ArrayLike<Cell>[]>,
  signal: AbortSignal,
): Promise<string> {
  if (fields.length === 0) throw new SourceError("source", "It has no columns");
  const parts = await PartWriter.open(database, fields, signal);
  try {
    for await (const batch of batches) {
      if (batch.length !== fields.length || batch.some((cells) => cells.length !== batch[0]?.length))
        throw new SourceError("source", "Its reader gave a batch that lacks a value for some field");
      await parts.add(batch);
      // A reader that never waits would keep timers and Ctrl-C from being heard.
      await pause();
      signal.throwIfAborted();
    }
    const files = await parts.finish();
    // Statistics leave NaN out, and a filter would then skip the rows that hold it.
    const sql = `read_parquet(${pathArgument(files)}, can_have_nan = true, hive_partitioning = false)`;
    database.keepNames(sql, fields);
    return sql;
  } finally {
    await parts.close();
  }
}
