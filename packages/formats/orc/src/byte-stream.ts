import { readSync } from "node:fs";
import type { Codec } from "./codecs/codec.js";
import { damaged, unsupported } from "./errors.js";

const PLAIN_CHUNK = 2 ** 16;
const MAX_VALUE = 2 ** 28;

export function readAt(descriptor: number, position: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  for (let filled = 0; filled < length; ) {
    const read = readSync(descriptor, bytes, filled, length - filled, position + filled);
    if (read === 0) throw damaged("it ends early");
    filled += read;
  }
  return bytes;
}

/** A range of the file, unpacked a chunk at a time, so that a stripe is never in memory as a whole. */
export class ByteStream {
  #chunk: Buffer = Buffer.alloc(0);
  #at = 0;
  #position: number;
  readonly #end: number;

  constructor(
    private readonly file: { descriptor: number; codec: Codec | undefined },
    offset: number,
    length: number,
  ) {
    this.#position = offset;
    this.#end = offset + length;
  }

  get done(): boolean {
    while (this.#at === this.#chunk.length) {
      if (this.#position === this.#end) return true;
      this.#chunk = this.#nextChunk();
      this.#at = 0;
    }
    return false;
  }

  byte(): number {
    if (this.#at === this.#chunk.length && this.done) throw damaged("a column has too few values");
    return this.#chunk[this.#at++] as number;
  }

  /** Memory is taken as the bytes arrive, and not on the word of `length`. */
  bytes(length: number): Buffer {
    if (this.#at + length <= this.#chunk.length) return this.#chunk.subarray(this.#at, this.#skip(length));
    const parts: Buffer[] = [];
    for (let missing = length; missing > 0; missing -= parts.at(-1)?.length ?? 0) {
      if (this.done) throw damaged("a column has too few values");
      if (length - missing > MAX_VALUE) throw unsupported("has a value of more than 256 MB");
      parts.push(this.bytes(Math.min(missing, this.#chunk.length - this.#at)));
    }
    return Buffer.concat(parts);
  }

  /** Bytes that may not be UTF-8 are left as bytes, for the loader to judge. */
  text(length: number): string | Uint8Array {
    const isWhole = this.#at + length <= this.#chunk.length;
    const source = isWhole ? this.#chunk : this.bytes(length);
    const end = isWhole ? this.#skip(length) : length;
    const text = source.toString("utf8", end - length, end);
    return text.includes("\uFFFD") ? source.subarray(end - length, end) : text;
  }

  float(size: 4 | 8): number {
    const isWhole = this.#at + size <= this.#chunk.length;
    const source = isWhole ? this.#chunk : this.bytes(size);
    const start = isWhole ? this.#skip(size) - size : 0;
    return size === 4 ? source.readFloatLE(start) : source.readDoubleLE(start);
  }

  rest(): Buffer {
    const parts: Buffer[] = [];
    for (let size = 0; !this.done; size += this.#chunk.length) {
      if (size > MAX_VALUE) throw unsupported("has a footer of more than 256 MB");
      parts.push(this.bytes(this.#chunk.length - this.#at));
    }
    return Buffer.concat(parts);
  }

  #skip(length: number): number {
    this.#at += length;
    return this.#at;
  }

  #take(length: number): Buffer {
    if (this.#position + length > this.#end) throw damaged("a compressed chunk is longer than its stream");
    this.#position += length;
    return readAt(this.file.descriptor, this.#position - length, length);
  }

  #nextChunk(): Buffer {
    const { codec } = this.file;
    if (!codec) return this.#take(Math.min(PLAIN_CHUNK, this.#end - this.#position));
    const header = this.#take(3).readUIntLE(0, 3);
    const stored = this.#take(header >> 1);
    if (header & 1) return stored;
    const { buffer, byteOffset, length } = codec(stored);
    return Buffer.from(buffer, byteOffset, length);
  }
}
