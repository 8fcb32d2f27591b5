import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import type { FormatContext } from "@assayql/core";
import { type Action, damaged, type FileAction, type Metadata, type Protocol, readJsonActions } from "./actions.js";
import { readCheckpoint } from "./checkpoint.js";
import { decodePath } from "./locate.js";
import type { Segment } from "./log-segment.js";
import { checkProtocol } from "./protocol.js";

export interface Snapshot {
  protocol: Protocol;
  metadata: Metadata;
  files: FileAction[];
}

/** A file is added again with each new deletion vector, and removed with its old one. */
const keyOf = ({ path, deletionVector: vector }: FileAction): string =>
  JSON.stringify([decodePath(path), vector?.storageType, vector?.pathOrInlineDv, vector?.offset]);

/** A commit that was cut at the end of a line is valid JSON, and only this count shows the loss. */
async function checkSummary(path: string, files: number): Promise<void> {
  const text = await readFile(path, "utf8");
  const recorded = Number(/"numFiles"\s*:\s*(\d+)/.exec(text)?.[1] ?? files);
  if (recorded !== files) throw damaged(`it gives ${files} data files, where ${basename(path)} records ${recorded}`);
}

export async function replay(segment: Segment, context: FormatContext): Promise<Snapshot> {
  const state: Partial<Snapshot> = {};
  const files = new Map<string, FileAction>();
  // The actions of one version have no order.
  const apply = async (actions: AsyncIterable<Action>): Promise<void> => {
    context.signal.throwIfAborted();
    const added: FileAction[] = [];
    for await (const { add, remove, metaData, protocol } of actions) {
      if (protocol) state.protocol = protocol;
      if (metaData) state.metadata = metaData;
      if (remove) files.delete(keyOf(remove));
      if (!add) continue;
      const { path, size, partitionValues, deletionVector } = add;
      added.push({ path, size, partitionValues, deletionVector });
    }
    for (const file of added) files.set(keyOf(file), file);
  };
  await apply(readCheckpoint(segment.checkpoint, context));
  for (const commit of segment.commits) await apply(readJsonActions(commit));

  const { protocol, metadata } = state;
  if (!protocol || !metadata) throw damaged(`it has no ${protocol ? "metaData" : "protocol"} action`);
  checkProtocol(protocol, metadata);
  if (segment.summary) await checkSummary(segment.summary, files.size);
  return { protocol, metadata, files: [...files.values()] };
}
