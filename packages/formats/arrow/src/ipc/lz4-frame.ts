import { xxhash32 } from "./xxhash.js";

const MAGIC = 0x184d2204;

/** No byte of LZ4 gives more bytes than this. */
const MAX_RATIO = 255;

/** Appends a block to the output, whose earlier blocks it may repeat from. Gives the output's new end. */
function unpackBlock(block: Uint8Array, output: Uint8Array, start: number): number {
  let [read, written] = [0, start];
  const byte = (): number => {
    if (read >= block.length) throw new Error("a block ends early");
    return block[read++] as number;
  };
  const extended = (first: number): number => {
    let length = first;
    for (let more = first === 15 ? 255 : 0; more === 255; length += more) more = byte();
    return length;
  };
  for (;;) {
    const token = byte();
    const literals = extended(token >> 4);
    if (read + literals > block.length || written + literals > output.length) throw new Error("a block is too long");
    for (const end = read + literals; read < end; ) output[written++] = block[read++] as number;
    if (read === block.length) return written;
    const distance = byte() | (byte() << 8);
    const end = written + extended(token & 15) + 4;
    if (distance === 0 || distance > written || end > output.length) throw new Error("a repeat is out of range");
    for (; written < end; written++) output[written] = output[written - distance] as number;
  }
}

export function unpackLz4Frame(frame: Buffer, size: number): Uint8Array {
  if (size > frame.length * MAX_RATIO) throw new Error("it is too short for its stated size");
  let at = 0;
  const take = (length: number): Buffer => {
    if (at + length > frame.length) throw new Error("it ends early");
    at += length;
    return frame.subarray(at - length, at);
  };
  const word = (): number => take(4).readUInt32LE();
  const verify = (bytes: Uint8Array): void => {
    if (word() !== xxhash32(bytes)) throw new Error("its checksum does not match");
  };

  if (word() !== MAGIC) throw new Error("it is no LZ4 frame");
  const flags = take(2).readUInt8();
  take((flags & 0x08 ? 8 : 0) + (flags & 0x01 ? 4 : 0));
  const headerSum = (xxhash32(frame.subarray(4, at)) >> 8) & 0xff;
  if (take(1).readUInt8() !== headerSum) throw new Error("its checksum does not match");

  const output = new Uint8Array(size);
  let written = 0;
  for (let header = word(); header !== 0; header = word()) {
    const block = take(header & 0x7fffffff);
    if (flags & 0x10) verify(block);
    if (header < 2 ** 31) written = unpackBlock(block, output, written);
    else if (written + block.length > size) throw new Error("a block is too long");
    else {
      output.set(block, written);
      written += block.length;
    }
  }
  if (flags & 0x04) verify(output);
  return output.subarray(0, written);
}
