import { brotliDecompressSync, inflateRawSync } from "node:zlib";
import { loadZstd } from "@assayql/zstd-frames";
import { damaged, unsupported } from "../errors.js";
import { unpackLz4 } from "./lz4.js";
import { unpackLzo } from "./lzo.js";
import { unpackSnappy } from "./snappy.js";

/** Unpacks one chunk of a stream. */
export type Codec = (packed: Uint8Array) => Uint8Array;

/** A chunk's header has 23 bits for its length, but some writers accept a larger block size than that. */
const MAX_BLOCK = 2 ** 26;

async function choose(kind: number, blockSize: number): Promise<Codec> {
  const withRoom = (unpack: (packed: Uint8Array, room: Uint8Array) => Uint8Array): Codec => {
    const room = new Uint8Array(blockSize);
    return (packed) => unpack(packed, room).slice();
  };
  switch (kind) {
    case 1:
      return (packed) => inflateRawSync(packed, { maxOutputLength: blockSize });
    case 2:
      return withRoom(unpackSnappy);
    case 3:
      return withRoom(unpackLzo);
    case 4:
      return withRoom(unpackLz4);
    case 5: {
      const unpack = await loadZstd();
      return (packed) => unpack(packed, blockSize);
    }
    case 6:
      return (packed) => brotliDecompressSync(packed, { maxOutputLength: blockSize });
    default:
      throw unsupported(`is compressed with codec number ${kind}`);
  }
}

/** Undefined for a file that is not compressed. */
export async function loadCodec(kind: number, blockSize: number): Promise<Codec | undefined> {
  if (kind === 0) return undefined;
  if (blockSize > MAX_BLOCK) throw unsupported("has compression blocks of more than 64 MB");
  const unpack = await choose(kind, blockSize);
  return (packed) => {
    try {
      return unpack(packed);
    } catch (error) {
      throw damaged(`a compressed chunk cannot be unpacked (${(error as Error).message})`);
    }
  };
}
