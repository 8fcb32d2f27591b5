import { loadZstd } from "@assayql/zstd-frames";
import { Bytes } from "../bytes.js";
import { damaged, unsupported } from "../errors.js";
import type { FlatTable } from "./flat-table.js";
import { unpackLz4Frame } from "./lz4-frame.js";
import { type ArrowFile, MAX_BUFFER, type Message } from "./message.js";

type Codec = (packed: Buffer, size: number) => Uint8Array;

/** In place of the size of a buffer that was not worth compressing. */
const STORED = -1;

async function loadCodec(compression: FlatTable): Promise<Codec> {
  const [codec, method] = [compression.number(0, 1), compression.number(1, 1)];
  if (method !== 0 || (codec !== 0 && codec !== 1)) throw unsupported(`is compressed with codec number ${codec}`);
  return codec === 0 ? unpackLz4Frame : loadZstd();
}

function unpack(codec: Codec, packed: Buffer, size: number): Bytes {
  if (size > MAX_BUFFER) throw unsupported("has a buffer of more than 1 GB");
  try {
    const bytes = size > 0 ? codec(packed, size) : new Uint8Array();
    if (bytes.length !== size) throw new Error("it does not unpack to its stated size");
    return Bytes.of(bytes);
  } catch (error) {
    throw damaged(`a buffer cannot be unpacked (${(error as Error).message})`);
  }
}

/** The buffers of a batch, in order. */
export async function bodyBuffers(file: ArrowFile, message: Message, batch: FlatTable): Promise<Bytes[]> {
  const compression = batch.table(3);
  const codec = compression && (await loadCodec(compression));
  const inFile = (start: number, length: number): Bytes =>
    new Bytes(length, (from, wanted) => file.read(start + from, wanted));
  return batch.items(2, 16).map((at) => {
    const [start, length] = [message.bodyStart + batch.bytes.number(at, 8), batch.bytes.number(at + 8, 8)];
    if (length === 0) return Bytes.of();
    if (start < message.bodyStart || length < (codec ? 8 : 0) || start + length > message.end)
      throw damaged("a buffer lies outside its batch");
    if (!codec) return inFile(start, length);
    const size = Number(file.read(start, 8).readBigInt64LE());
    return size === STORED ? inFile(start + 8, length - 8) : unpack(codec, file.read(start + 8, length - 8), size);
  });
}
