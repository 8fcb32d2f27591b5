import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import { crc32, inflateRawSync } from "node:zlib";
import { loadZstd } from "@assayql/zstd-frames";
import snappy from "snappyjs";
import { compile, Decoder } from "./avro-decoder.js";
import { damaged, unsupported } from "./errors.js";

const LARGEST_BLOCK = 500e6;

const record = (fields: Record<string, unknown>) =>
  compile(
    JSON.stringify({
      type: "record",
      name: "Part",
      fields: Object.entries(fields).map(([name, type]) => ({ name, type })),
    }),
  );
const SYNC = { type: "fixed", name: "Sync", size: 16 };
const HEADER = record({ meta: { type: "map", values: "string" }, sync: SYNC });
const BLOCK = record({ count: "long", data: "bytes", sync: SYNC });

function unsnap(data: Buffer): Buffer {
  const bytes = snappy.uncompress(data.subarray(0, -4), LARGEST_BLOCK);
  if (crc32(bytes) !== data.readUInt32BE(data.length - 4)) throw new Error("A block does not match its checksum");
  return bytes;
}

const CODECS = new Map<string, (data: Buffer) => Buffer>([
  ["null", (data) => data],
  ["deflate", (data) => inflateRawSync(data, { maxOutputLength: LARGEST_BLOCK })],
  ["snappy", unsnap],
]);

async function unpackerOf(codec = "null"): Promise<((data: Buffer) => Buffer) | undefined> {
  if (codec !== "zstandard") return CODECS.get(codec);
  const unzstd = await loadZstd();
  return (data) => Buffer.from(unzstd(data, LARGEST_BLOCK));
}

/** avsc's stream decoder ends without an error where a file is cut short, so the blocks are walked here. */
export async function readAvro<T>(path: string): Promise<{ meta: Record<string, string>; records: T[] }> {
  const bytes = await readFile(path);
  const file = new Decoder(bytes.subarray(4));
  const guarded = <R>(work: () => R): R => {
    try {
      return work();
    } catch (cause) {
      throw damaged(`${basename(path)} cannot be read as Avro`, cause);
    }
  };
  if (bytes.toString("latin1", 0, 4) !== "Obj\x01") throw damaged(`${basename(path)} is not Avro, or is encrypted`);
  const { meta, sync } = guarded(() => file.next<{ meta: Record<string, string>; sync: Buffer }>(HEADER));
  const unpack = await unpackerOf(meta["avro.codec"]);
  if (!unpack) throw unsupported(`manifests compressed with ${meta["avro.codec"]}`);
  const records: T[] = [];
  guarded(() => {
    const type = compile(meta["avro.schema"] ?? "");
    while (!file.isDone) {
      const block = file.next<{ count: bigint; data: Buffer; sync: Buffer }>(BLOCK);
      const data = new Decoder(unpack(block.data));
      for (let left = block.count; left > 0; left--) records.push(data.next<T>(type));
      if (!data.isDone || !sync.equals(block.sync)) throw new Error("A block does not end where it should");
    }
  });
  return { meta, records };
}
