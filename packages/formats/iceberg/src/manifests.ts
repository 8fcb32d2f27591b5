import { basename } from "node:path";
import { readAvro } from "./avro-file.js";
import { damaged, unsupported } from "./errors.js";
import type { Locate } from "./locate.js";
import type { Snapshot } from "./metadata.js";

const DELETED = 2;
const KINDS = ["data", "positions", "equality"] as const;

export type AvroValue = null | boolean | number | bigint | string | Buffer;

interface Manifest {
  manifest_path: string;
  manifest_length?: bigint;
  partition_spec_id?: number;
  sequence_number?: bigint;
  key_metadata?: Buffer | null;
}

interface ManifestEntry {
  status: number;
  sequence_number?: bigint | null;
  data_file: {
    content?: number;
    file_path: string;
    file_format: string;
    partition: Record<string, AvroValue>;
    record_count: bigint;
    file_size_in_bytes: bigint;
    key_metadata?: Buffer | null;
    equality_ids?: (number | bigint)[] | null;
    referenced_data_file?: string | null;
    content_offset?: bigint | null;
    content_size_in_bytes?: bigint | null;
  };
}

/** A file of rows or of deletes that is part of a snapshot. */
export interface TableFile {
  kind: (typeof KINDS)[number] | "vector";
  path: string;
  /** Its path as the manifest spells it, which is how deletes name it. */
  recorded: string;
  rows: number;
  sequence: bigint;
  specId: number;
  /** In the order of the spec's fields. */
  partition: AvroValue[];
  equalityIds: number[];
  /** For a deletion vector: its data file, and its place in its own file. */
  vector?: { target: string; offset: number; length: number };
}

function toFile(entry: ManifestEntry, manifest: Manifest, specId: number, locate: Locate): TableFile {
  const file = entry.data_file;
  // A new file takes its manifest's number, which is not known until the commit. Version 1 has none.
  const sequence = entry.sequence_number ?? manifest.sequence_number ?? 0n;
  // A manifest brings its own schema, and these go into SQL.
  const isSound =
    typeof file?.file_path === "string" &&
    typeof file.record_count === "bigint" &&
    typeof sequence === "bigint" &&
    file.partition &&
    Object.values(file.partition).every(
      (value) => typeof value !== "object" || value === null || Buffer.isBuffer(value),
    );
  if (!isSound) throw damaged(`${basename(manifest.manifest_path)} is not a manifest`);
  const content = KINDS[file.content ?? 0];
  const format = String(file.file_format).toUpperCase();
  const isVector = content === "positions" && format === "PUFFIN";
  if (!content) throw unsupported(`files of the content type ${file.content}`);
  if (format !== "PARQUET" && !isVector)
    throw unsupported(`${content === "data" ? "data" : "delete"} files in ${format}`);
  if (file.key_metadata?.length) throw unsupported("encryption");
  if (isVector && !file.referenced_data_file) throw damaged("a deletion vector names no data file");
  return {
    kind: isVector ? "vector" : content,
    path: locate(file.file_path),
    recorded: file.file_path,
    rows: Number(file.record_count),
    sequence,
    specId,
    partition: Object.values(file.partition),
    equalityIds: (file.equality_ids ?? []).map(Number).sort((a, b) => a - b),
    vector: isVector
      ? {
          target: String(file.referenced_data_file),
          offset: Number(file.content_offset),
          length: Number(file.content_size_in_bytes),
        }
      : undefined,
  };
}

async function listManifests(snapshot: Snapshot, locate: Locate): Promise<Manifest[]> {
  if (snapshot["key-id"]) throw unsupported("encryption");
  if (snapshot["manifest-list"]) return (await readAvro<Manifest>(locate(snapshot["manifest-list"]))).records;
  if (!snapshot.manifests) throw damaged("its snapshot lists no manifests");
  return snapshot.manifests.map((path) => ({ manifest_path: path }));
}

export async function listFiles(snapshot: Snapshot, locate: Locate, signal: AbortSignal): Promise<TableFile[]> {
  const files: TableFile[] = [];
  for (const manifest of await listManifests(snapshot, locate)) {
    signal.throwIfAborted();
    const { manifest_path: path, manifest_length: length } = manifest;
    if (typeof path !== "string") throw damaged("its list of manifests is not one");
    if (manifest.key_metadata?.length) throw unsupported("encryption");
    const { meta, records } = await readAvro<ManifestEntry>(locate(path, length ? Number(length) : undefined));
    const specId = manifest.partition_spec_id ?? Number(meta["partition-spec-id"] ?? 0);
    for (const entry of records) if (entry.status !== DELETED) files.push(toFile(entry, manifest, specId, locate));
  }
  // A list that was cut at the end of a block is valid Avro, and only these totals show the loss.
  const data = files.filter(({ kind }) => kind === "data").length;
  for (const [kind, found] of Object.entries({ data, delete: files.length - data })) {
    const recorded = Number(snapshot.summary?.[`total-${kind}-files`]);
    if (found < recorded)
      throw damaged(`its manifests list ${found} ${kind} files, where the snapshot records ${recorded}`);
  }
  return files;
}
