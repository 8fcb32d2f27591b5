import type { FormatContext, FormatTable } from "@assayql/core";
import type { Batch } from "./array-data.js";
import { type LibraryData, type LibraryField, toArrayData, toField } from "./library-objects.js";
import { loadBatches } from "./load-batches.js";

interface RecordBatch {
  data: LibraryData;
}

/** Told apart by shape, since the program may have another copy or version of apache-arrow. */
interface Candidate {
  schema?: { fields?: LibraryField[] } | null;
  batches?: unknown;
  data?: { children?: unknown };
  open?(): unknown;
  readAll?: unknown;
  isStream?: unknown;
}

async function recordBatches(
  object: Candidate,
): Promise<Iterable<RecordBatch> | AsyncIterable<RecordBatch> | undefined> {
  if (typeof object.readAll === "function" && typeof object.isStream === "function") {
    await object.open?.();
    // It would give no rows, and so pass most checks.
    if (!object.schema) throw new Error("This Arrow RecordBatchReader is empty, or has been read already");
    return object as AsyncIterable<RecordBatch>;
  }
  if (!Array.isArray(object.schema?.fields)) return undefined;
  if (Array.isArray(object.batches)) return object.batches;
  return Array.isArray(object.data?.children) ? [object as RecordBatch] : undefined;
}

/** Reads a Table, a RecordBatch or a RecordBatchReader. */
export async function readObject(object: Candidate, context: FormatContext): Promise<FormatTable | undefined> {
  const source = await recordBatches(object);
  if (!source) return undefined;
  const fields = (object.schema?.fields ?? []).map(toField);
  async function* batches(): AsyncGenerator<Batch> {
    for await (const { data } of source ?? []) {
      if (data.length > 0)
        yield { length: data.length, columns: fields.map((field, index) => toArrayData(field, data.children[index])) };
    }
  }
  return loadBatches(fields, batches(), context);
}
