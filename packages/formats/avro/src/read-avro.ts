import { open } from "node:fs/promises";
import { setImmediate as pause } from "node:timers/promises";
import type { Cell, FormatContext, FormatTable } from "@assayql/core";
import { type Container, openContainer } from "./container.js";
import type { Decoder } from "./decoder.js";
import { planDecoder } from "./plan-decoder.js";
import { resolveSchema } from "./schema.js";
import { widestBranch } from "./union-decoder.js";

const BATCH_ROWS = 2048;
const BATCH_BYTES = 2 ** 22;
const BYTES_FOR_A_CELL = 16;

/** A batch spans blocks, since some writers give each record a block. */
function* recordBatches(container: Container, root: Decoder): Generator<Cell[]> {
  let batch: Cell[] = [];
  let bytes = 0;
  for (const { records, cursor } of container.blocks()) {
    for (let left = records; left > 0; left--) {
      const start = cursor.at;
      cursor.items = 0;
      batch.push(root.read(cursor));
      bytes += cursor.at - start + cursor.items * BYTES_FOR_A_CELL;
      if (batch.length < BATCH_ROWS && bytes < BATCH_BYTES) continue;
      yield batch;
      [batch, bytes] = [[], 0];
    }
  }
  if (batch.length > 0) yield batch;
}

export async function readAvro(path: string, context: FormatContext): Promise<FormatTable> {
  const handle = await open(path);
  try {
    const container = await openContainer(handle.fd);
    const schema = resolveSchema(container.schema);
    const { root, isRecursive, notes } = planDecoder(schema);
    if (isRecursive) {
      for (const _ of recordBatches(container, root)) {
        await pause();
        context.signal.throwIfAborted();
      }
    }
    const type = root.type();
    // Some writers make each row a union of a record and null.
    const isRecord = (schema.kind === "union" ? widestBranch(schema.branches) : schema)?.kind === "record";
    const fields = isRecord && type.kind === "struct" ? type.fields : [{ name: "value", type }];
    async function* batches(): AsyncGenerator<Cell[][]> {
      for (const rows of recordBatches(container, root))
        yield isRecord ? fields.map((_, index) => rows.map((row) => (row as Cell[] | null)?.[index] ?? null)) : [rows];
    }
    return { sql: await context.load(fields, batches()), notes: [...notes] };
  } finally {
    await handle.close();
  }
}
