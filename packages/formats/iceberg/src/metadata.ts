import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import { gunzipSync } from "node:zlib";
import { damaged, unsupported } from "./errors.js";

const LARGEST = 500e6;

export interface IcebergField {
  id: number;
  name: string;
  type: IcebergType;
  "initial-default"?: unknown;
}

export type IcebergType =
  | string
  | { type: "struct"; fields: IcebergField[] }
  | { type: "list"; element: IcebergType }
  | { type: "map"; key: IcebergType; value: IcebergType };

export interface Schema {
  "schema-id"?: number;
  fields: IcebergField[];
}

export interface PartitionField {
  "source-id": number;
  transform: string;
}

export interface Snapshot {
  "snapshot-id": number | string;
  "schema-id"?: number;
  "manifest-list"?: string;
  /** Version 1 may list them here. */
  manifests?: string[];
  summary?: Record<string, string>;
  "key-id"?: string;
}

export interface Metadata {
  "format-version": number;
  "table-uuid"?: string;
  location: string;
  schemas: Schema[];
  "current-schema-id"?: number;
  "partition-specs": { "spec-id": number; fields: PartitionField[] }[];
  snapshots?: Snapshot[];
  "current-snapshot-id"?: number | string | null;
  refs?: { main?: { "snapshot-id": number | string } };
  properties?: Record<string, string>;
}

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** A snapshot's id has up to 19 digits, of which a double would keep 16. Such integers become text. */
const parseExactly = (text: string) =>
  JSON.parse(text.replace(TOKEN, (token) => (/^-?\d{16,}$/.test(token) ? `"${token}"` : token)));

export async function readMetadata(path: string): Promise<Metadata> {
  const bytes = await readFile(path);
  let json: Partial<Metadata> & { schema?: Schema; "partition-spec"?: PartitionField[] };
  try {
    const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
    json = parseExactly((isGzip ? gunzipSync(bytes, { maxOutputLength: LARGEST }) : bytes).toString().trim()) ?? {};
  } catch (cause) {
    throw damaged(`${basename(path)} is not JSON, or is larger than 500 MB`, cause);
  }
  const { "format-version": version, location, schema, "partition-spec": fields } = json;
  if (typeof version === "number" && version > 3) throw unsupported(`version ${version} of the Iceberg format`);
  const schemas = json.schemas ?? (schema && [schema]);
  const specs = json["partition-specs"] ?? (fields && [{ "spec-id": 0, fields }]);
  if (typeof version !== "number" || typeof location !== "string" || !Array.isArray(schemas) || !Array.isArray(specs))
    throw new Error(`${basename(path)} is not the metadata of an Iceberg table`);
  return { ...json, "format-version": version, location, schemas, "partition-specs": specs };
}

/** An earlier snapshot is read with the columns that it had, and the current one with the table's. */
export function selectSnapshot(metadata: Metadata, version?: string): { snapshot?: Snapshot; schema: Schema } {
  const { snapshots = [], schemas } = metadata;
  const id = String(version ?? metadata["current-snapshot-id"] ?? metadata.refs?.main?.["snapshot-id"] ?? -1);
  const snapshot = snapshots.find((each) => String(each["snapshot-id"]) === id);
  if (!snapshot && version !== undefined) {
    const newest = snapshots.slice(-5).map((each) => each["snapshot-id"]);
    throw new Error(
      `There is no snapshot ${id}. ${newest.length > 0 ? `The last are ${newest.join(", ")}` : "It has none"}`,
    );
  }
  if (!snapshot && id !== "-1") throw damaged(`its current snapshot, ${id}, is missing`);
  const schemaId = (version === undefined ? undefined : snapshot?.["schema-id"]) ?? metadata["current-schema-id"];
  const schema =
    schemaId === undefined && schemas.length === 1
      ? schemas[0]
      : schemas.find((each) => each["schema-id"] === schemaId);
  if (!schema) throw damaged(`its schema ${schemaId} is missing`);
  return { snapshot, schema };
}
