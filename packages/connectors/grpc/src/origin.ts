import { mkdtemp } from "node:fs/promises";
import { join } from "node:path";
import type { FileOrigin, OriginContext } from "@assayql/connector-duckdb";
import type { SourceConfig } from "./config.js";
import { loadProcedure } from "./load-method.js";
import { refuse } from "./refuse.js";

export const grpcOrigin = (config: SourceConfig, context: OriginContext): FileOrigin => ({
  async fetch({ path, file }, signal) {
    if (path ?? file) refuse(`A gRPC source is one table, and has no file ${file ?? path}`);
    const procedure = await loadProcedure(config, context.folders);
    // This is what loads the libraries.
    const { readCall } = await import("./read-call.js");
    const rows = join(await mkdtemp(join(context.scratch, "grpc-")), `${procedure.name}.jsonl`);
    return {
      path: rows,
      options: { format: "jsonl", record_path: undefined },
      notes: await readCall(config, procedure, rows, context, signal),
    };
  },
});
