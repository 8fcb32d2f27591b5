import { fstatSync, readSync } from "node:fs";
import { loadCodec, MAX_BLOCK } from "./codecs.js";
import { Cursor } from "./cursor.js";
import { badSchema, damaged, unsupported } from "./errors.js";

const MAGIC = "Obj\x01";
const SYNC_BYTES = 16;
const MAX_VARINT_BYTES = 10;

/** Reads the file in order, from a position. */
class FileReader {
  readonly #size: number;

  constructor(
    private readonly descriptor: number,
    public position: number,
  ) {
    this.#size = fstatSync(descriptor).size;
  }

  get left(): number {
    return this.#size - this.position;
  }

  bytes(length: number): Buffer {
    if (length < 0 || length > this.left) throw damaged("it ends in the middle of its header or of a block");
    if (length > MAX_BLOCK) throw unsupported("has a block of more than 256 MB");
    const bytes = Buffer.allocUnsafe(length);
    if (readSync(this.descriptor, bytes, 0, length, this.position) < length) throw damaged("it shrank as it was read");
    this.position += length;
    return bytes;
  }

  long(): number {
    const start = this.position;
    const cursor = new Cursor(this.bytes(Math.max(1, Math.min(MAX_VARINT_BYTES, this.left))));
    const value = Number(cursor.long());
    this.position = start + cursor.at;
    return value;
  }
}

function readMetadata(file: FileReader): Map<string, string> {
  const metadata = new Map<string, string>();
  for (let count = file.long(); count !== 0; count = file.long()) {
    if (count < 0) file.long();
    for (let left = Math.abs(count); left > 0; left--)
      metadata.set(String(file.bytes(file.long())), String(file.bytes(file.long())));
  }
  return metadata;
}

function parseSchema(text: string | undefined): unknown {
  if (text === undefined) throw damaged("its header has no schema");
  try {
    return JSON.parse(text);
  } catch {
    throw badSchema("it is not JSON");
  }
}

export interface Container {
  schema: unknown;
  /** Each call starts from the first block. */
  blocks(): Generator<{ records: number; cursor: Cursor }>;
}

export async function openContainer(descriptor: number): Promise<Container> {
  const header = new FileReader(descriptor, 0);
  if (header.left < MAGIC.length || String(header.bytes(MAGIC.length)) !== MAGIC)
    throw new Error("This is not an Avro container file: it does not start with Obj");
  const metadata = readMetadata(header);
  const sync = header.bytes(SYNC_BYTES);
  const unpack = await loadCodec(metadata.get("avro.codec") || "null");
  return {
    schema: parseSchema(metadata.get("avro.schema")),
    *blocks() {
      for (const file = new FileReader(descriptor, header.position); file.left > 0; ) {
        const records = file.long();
        const packed = file.bytes(file.long());
        if (!file.bytes(SYNC_BYTES).equals(sync)) throw damaged("a block does not end with the file's sync marker");
        const cursor = new Cursor(unpack(packed));
        // A record of nothing but nulls takes no bytes.
        if (records < 0 || records > Math.max(cursor.block.length, 2 ** 24))
          throw damaged("a block's count of records is out of range");
        yield { records, cursor };
        if (cursor.at !== cursor.block.length) throw damaged("a block has bytes after its last record");
      }
    },
  };
}
