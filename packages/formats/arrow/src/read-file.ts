import { open } from "node:fs/promises";
import type { FormatContext, FormatTable } from "@assayql/core";
import { readBatches } from "./ipc/batches.js";
import { openFraming } from "./ipc/framing.js";
import { ArrowFile } from "./ipc/message.js";
import { parseSchema } from "./ipc/schema.js";
import { loadBatches } from "./load-batches.js";

export async function readFile(path: string, context: FormatContext): Promise<FormatTable> {
  const handle = await open(path);
  try {
    const file = new ArrowFile(handle.fd);
    const { schema, messages } = openFraming(file);
    const fields = parseSchema(schema);
    return await loadBatches(fields, readBatches(file, fields, messages), context);
  } finally {
    await handle.close();
  }
}
