import { open } from "node:fs/promises";
import type { Cell, Field, FormatContext, FormatTable } from "@assayql/core";
import type { Column } from "./columns/column.js";
import { planColumn } from "./columns/plan-column.js";
import { type OrcFile, openOrc } from "./orc-file.js";
import { Stripe } from "./stripe.js";

const BATCH_ROWS = 2048;
const BATCH_BYTES = 2 ** 22;
const BYTES_FOR_A_CELL = 16;

async function* batches(file: OrcFile, root: Column, width: number): AsyncGenerator<Cell[][]> {
  const isStruct = file.root.kind === "struct";
  for (const place of file.stripes) {
    const stripe = new Stripe(file, place);
    const nextRow = root.open(stripe);
    for (let left = place.rows; left > 0; ) {
      const batch = Array.from({ length: width }, (): Cell[] => []);
      stripe.bytes = 0;
      for (let rows = 0; left > 0 && rows < BATCH_ROWS && stripe.bytes < BATCH_BYTES; rows++, left--) {
        stripe.items = 0;
        const value = nextRow();
        const row = isStruct ? (value as Cell[] | null) : [value];
        for (let index = 0; index < width; index++) batch[index]?.push(row?.[index] ?? null);
        stripe.bytes += stripe.items * BYTES_FOR_A_CELL;
      }
      yield batch;
    }
    stripe.expectEnd();
  }
}

export async function readOrc(path: string, context: FormatContext): Promise<FormatTable> {
  const handle = await open(path);
  try {
    const file = await openOrc(handle.fd);
    const notes = new Set<string>();
    const root = planColumn(file, file.root, notes);
    const fields: readonly Field[] =
      file.root.kind === "struct" && root.type.kind === "struct"
        ? root.type.fields
        : [{ name: "value", type: root.type }];
    const sql = await context.load(fields, batches(file, root, fields.length));
    return { sql, notes: [...notes] };
  } finally {
    await handle.close();
  }
}
