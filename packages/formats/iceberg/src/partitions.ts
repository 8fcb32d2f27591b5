import { blob, quoteText } from "@assayql/table-scan";
import { damaged } from "./errors.js";
import type { AvroValue, TableFile } from "./manifests.js";
import type { Metadata } from "./metadata.js";
import { pathTo } from "./schema.js";

function decimalText(bytes: Buffer, scale: number): string {
  const value = BigInt.asIntN(bytes.length * 8, BigInt(`0x0${bytes.toString("hex")}`));
  const digits = String(value < 0n ? -value : value).padStart(scale + 1, "0");
  return `${value < 0n ? "-" : ""}${digits.slice(0, digits.length - scale)}.${digits.slice(digits.length - scale)}`;
}

/** SQL for a value as a manifest stores it. `type` is empty for the result of a transform that has its own. */
function literal(value: AvroValue, type: string): string {
  if (value === null) return "NULL";
  if (Buffer.isBuffer(value)) {
    if (type.startsWith("decimal")) return quoteText(decimalText(value, Number(/(\d+) *\)/.exec(type)?.[1])));
    return type === "uuid" ? quoteText(value.toString("hex")) : blob(value);
  }
  const makers: Record<string, string | undefined> = {
    date: `DATE '1970-01-01' + ${Number(value)}`,
    time: `TIME '00:00:00' + to_microseconds(${Number(value)})`,
    timestamp: `make_timestamp(${value})`,
    timestamptz: `make_timestamptz(${value})`,
    timestamp_ns: `make_timestamp_ns(${value})`,
    timestamptz_ns: `make_timestamptz(${value} // 1000)`,
  };
  return (typeof value === "string" ? undefined : makers[type]) ?? quoteText(String(value));
}

export interface Partition {
  /** The same for all files of one partition of one spec. Undefined if the spec has no partitions. */
  key?: string;
  /** By field id, the columns that it holds as they are. Files that came from Hive do not store those. */
  values: Map<string, string>;
}

/** Gives a function that tells a file's partition. */
export function partitioner(metadata: Metadata): (file: TableFile) => Partition {
  const schemas = metadata.schemas.toReversed();
  const specs = new Map(
    metadata["partition-specs"].map((spec) => [
      spec["spec-id"],
      spec.fields.map(({ "source-id": id, transform }) => ({
        id,
        transform,
        type: /^(identity|truncate)/.test(transform) ? String(pathTo(id, schemas)?.at(-1)?.type) : "",
      })),
    ]),
  );
  return ({ specId, partition }) => {
    const fields = specs.get(specId);
    if (fields?.length !== partition.length) throw damaged(`a manifest does not match the partition spec ${specId}`);
    const values = fields.map((field, at) => ({ ...field, sql: literal(partition[at] ?? null, field.type) }));
    const isPartitioned = fields.some(({ transform }) => transform !== "void");
    return {
      key: isPartitioned ? JSON.stringify([specId, ...values.map(({ sql }) => sql)]) : undefined,
      values: new Map(values.filter(({ transform }) => transform === "identity").map(({ id, sql }) => [`${id}`, sql])),
    };
  };
}
