import { createRequire } from "node:module";
import { crc32, inflateRawSync } from "node:zlib";
import { loadZstd } from "@assayql/zstd-frames";
import { damaged, unsupported } from "./errors.js";

/** Writers start a new block after some kilobytes, unless one record is larger. */
export const MAX_BLOCK = 2 ** 28;

/** No Snappy instruction gives more than this many times its size. */
const SNAPPY_RATIO = 22;

type Codec = (packed: Buffer) => Uint8Array;

/** These two have no types of their own. */
const load = createRequire(import.meta.url);

function snappy(): Codec {
  const library: { uncompress(packed: Buffer, limit: number): Buffer } = load("snappyjs");
  return (packed) => {
    const block = library.uncompress(packed.subarray(0, -4), Math.min(MAX_BLOCK, packed.length * SNAPPY_RATIO));
    if (crc32(block) !== packed.readUInt32BE(packed.length - 4)) throw new Error("its checksum does not match");
    return block;
  };
}

function bzip2(): Codec {
  const library: { decode(packed: Buffer, output: { writeByte(byte: number): void }): void } = load("seek-bzip");
  return (packed) => {
    let [block, size] = [Buffer.allocUnsafe(2 ** 16), 0];
    library.decode(packed, {
      writeByte(byte) {
        if (size === MAX_BLOCK) throw new Error(`it unpacks to more than ${MAX_BLOCK} bytes`);
        if (size === block.length) block = Buffer.concat([block], size * 2);
        block[size++] = byte;
      },
    });
    return block.subarray(0, size);
  };
}

async function choose(name: string): Promise<Codec> {
  switch (name) {
    case "null":
      return (block) => block;
    case "deflate":
      return (packed) => inflateRawSync(packed, { maxOutputLength: MAX_BLOCK });
    case "snappy":
      return snappy();
    case "bzip2":
      return bzip2();
    case "zstandard": {
      const unpack = await loadZstd();
      return (packed) => unpack(packed, MAX_BLOCK);
    }
    default:
      throw unsupported(`is compressed with ${JSON.stringify(name.slice(0, 40))}`);
  }
}

export async function loadCodec(name: string): Promise<(packed: Buffer) => Buffer> {
  const unpack = await choose(name);
  return (packed) => {
    try {
      const { buffer, byteOffset, length } = unpack(packed);
      return Buffer.from(buffer, byteOffset, length);
    } catch (error) {
      throw damaged(`a block cannot be unpacked (${(error as Error).message})`);
    }
  };
}
