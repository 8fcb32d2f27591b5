import { createReadStream } from "node:fs";
import { basename } from "node:path";
import { createInterface } from "node:readline";

export interface VectorDescriptor {
  storageType: string;
  pathOrInlineDv: string;
  offset?: number | null;
  sizeInBytes: number;
  cardinality: number;
}

export interface FileAction {
  path: string;
  size?: number | null;
  partitionValues?: Record<string, string | null> | null;
  deletionVector?: VectorDescriptor | null;
}

export interface Metadata {
  format?: { provider?: string } | null;
  schemaString: string;
  partitionColumns: string[];
  configuration?: Record<string, string | null> | null;
}

export interface Protocol {
  minReaderVersion: number;
  readerFeatures?: string[] | null;
}

/** The actions that a reader needs. The protocol has it ignore all others. */
export interface Action {
  add?: FileAction | null;
  remove?: FileAction | null;
  metaData?: Metadata | null;
  protocol?: Protocol | null;
  sidecar?: { path: string } | null;
}

export const damaged = (reason: string, cause?: unknown): Error =>
  new Error(`The Delta log is damaged: ${reason}`, { cause });

function isWhole({ add, remove, sidecar, metaData, protocol }: Action): boolean {
  return (
    [add, remove, sidecar].every((file) => !file || typeof file.path === "string") &&
    [add?.deletionVector, remove?.deletionVector].every((each) => !each || typeof each.pathOrInlineDv === "string") &&
    (!metaData || (typeof metaData.schemaString === "string" && Array.isArray(metaData.partitionColumns))) &&
    (!protocol || (Number.isInteger(protocol.minReaderVersion) && Array.isArray(protocol.readerFeatures ?? [])))
  );
}

/** `place` says where the text is from. */
export function parseAction(text: string, place: string): Action {
  try {
    const action = JSON.parse(text);
    if (typeof action === "object" && !Array.isArray(action) && isWhole(action)) return action;
  } catch {
    // The parser's own message would quote the line, whose statistics hold values of rows.
  }
  throw damaged(`${place} is not a whole action`);
}

export async function* readJsonActions(path: string): AsyncGenerator<Action> {
  const input = createReadStream(path);
  let [number, isEmpty] = [0, true];
  try {
    for await (const line of createInterface({ input, crlfDelay: Infinity })) {
      number++;
      if (line.trim() === "") continue;
      isEmpty = false;
      yield parseAction(line.trim(), `line ${number} of ${basename(path)}`);
    }
  } finally {
    input.destroy();
  }
  if (isEmpty) throw damaged(`${basename(path)} is empty`);
}
