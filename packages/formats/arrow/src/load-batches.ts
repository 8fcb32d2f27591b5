import type { Cell, FormatContext, FormatTable } from "@assayql/core";
import type { ArrayData, Batch } from "./array-data.js";
import type { ArrowField } from "./arrow-field.js";
import type { Reading } from "./columns/column.js";
import { planColumn } from "./columns/plan-column.js";

const BATCH_ROWS = 2048;
const BATCH_BYTES = 2 ** 22;
const BYTES_FOR_A_CELL = 16;

/** Hands the rows to the loader in batches of a modest size, whatever the size of Arrow's own. */
export async function loadBatches(
  fields: readonly ArrowField[],
  batches: AsyncIterable<Batch>,
  context: FormatContext,
): Promise<FormatTable> {
  const reading: Reading = { notes: new Set(), items: 0, bytes: 0 };
  const columns = fields.map((field) => ({ name: field.name, ...planColumn(field, field.name, reading) }));

  async function* cells(): AsyncGenerator<Cell[][]> {
    let pending = columns.map((): Cell[] => []);
    let rows = 0;
    for await (const batch of batches) {
      const readers = columns.map((column, index) => column.open(batch.columns[index] as ArrayData));
      for (let row = 0; row < batch.length; row++) {
        reading.items = 0;
        for (let index = 0; index < readers.length; index++) pending[index]?.push(readers[index]?.(row) as Cell);
        reading.bytes += reading.items * BYTES_FOR_A_CELL;
        if (++rows < BATCH_ROWS && reading.bytes < BATCH_BYTES) continue;
        yield pending;
        pending = columns.map(() => []);
        rows = 0;
        reading.bytes = 0;
      }
    }
    if (rows > 0) yield pending;
  }

  const types = columns.map(({ name, type }) => ({ name, type }));
  return { sql: await context.load(types, cells()), notes: [...reading.notes] };
}
