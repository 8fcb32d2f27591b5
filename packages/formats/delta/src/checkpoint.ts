import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { FormatContext } from "@assayql/core";
import { type Column, type ColumnType, plain, scanFiles } from "@assayql/table-scan";
import { type Action, damaged, parseAction, readJsonActions } from "./actions.js";
import { decodePath } from "./locate.js";

const fields = (types: Record<string, ColumnType>): Column[] =>
  Object.entries(types).map(([name, type]) => ({ name, type, storedNames: [name] }));
const struct = (types: Record<string, ColumnType>): ColumnType => ({ kind: "struct", fields: fields(types) });

const text = plain("VARCHAR");
const number = plain("BIGINT");
const texts: ColumnType = { kind: "list", item: text };
const settings: ColumnType = { kind: "map", key: text, value: text };

/** A checkpoint's removals are only reminders for VACUUM. */
const ACTIONS = fields({
  add: struct({
    path: text,
    size: number,
    partitionValues: settings,
    deletionVector: struct({
      storageType: text,
      pathOrInlineDv: text,
      offset: number,
      sizeInBytes: number,
      cardinality: number,
    }),
  }),
  metaData: struct({
    format: struct({ provider: text }),
    schemaString: text,
    partitionColumns: texts,
    configuration: settings,
  }),
  protocol: struct({ minReaderVersion: number, readerFeatures: texts }),
  sidecar: struct({ path: text }),
});

async function* readPart(path: string, context: FormatContext): AsyncGenerator<Action> {
  if (path.endsWith(".json")) return yield* readJsonActions(path);
  const actions = await scanFiles(ACTIONS, [{ path }], context);
  const isNeeded = ACTIONS.map(({ name }) => `"${name}" IS NOT NULL`).join(" OR ");
  const rows = await context
    .query(`SELECT CAST(to_json(actions) AS VARCHAR) AS json FROM ${actions} AS actions WHERE ${isNeeded}`)
    .catch((cause) => {
      context.signal.throwIfAborted();
      throw damaged(`${basename(path)} cannot be read`, cause);
    });
  for (const { json } of rows) yield parseAction(String(json), `a row of ${basename(path)}`);
}

/** The actions of a checkpoint's parts, and of the sidecar files that they name. */
export async function* readCheckpoint(parts: string[], context: FormatContext): AsyncGenerator<Action> {
  for (const part of parts) {
    for await (const action of readPart(part, context)) {
      yield action;
      if (!action.sidecar) continue;
      const sidecar = join(dirname(part), "_sidecars", basename(decodePath(action.sidecar.path)));
      if (!existsSync(sidecar)) throw damaged(`the sidecar ${basename(sidecar)} is missing`);
      yield* readPart(sidecar, context);
    }
  }
}
