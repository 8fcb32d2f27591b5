import { damaged } from "./errors.js";

const WINDOW = 2 ** 16;

const SAFE_HIGH_WORD = 2 ** 21;

/** A buffer whose every read is checked. One in a file is read through a window, so a batch need not fit in memory. */
export class Bytes {
  #window: Buffer = Buffer.alloc(0);
  #view = new DataView(this.#window.buffer, 0, 0);
  #start = 0;

  constructor(
    readonly length: number,
    private readonly fetch: (start: number, length: number) => Buffer,
  ) {}

  static of(source: ArrayBufferView = new Uint8Array()): Bytes {
    const bytes: Bytes = new Bytes(source.byteLength, () => bytes.#window);
    bytes.#show(0, Buffer.from(source.buffer, source.byteOffset, source.byteLength));
    return bytes;
  }

  /** Little-endian. It is a number wherever a double holds it exactly. */
  integer(position: number, size: number, signed = true): number | bigint {
    const at = this.#reach(position, size);
    const view = this.#view;
    if (size === 4) return signed ? view.getInt32(at, true) : view.getUint32(at, true);
    if (size === 1) return signed ? view.getInt8(at) : view.getUint8(at);
    if (size === 2) return signed ? view.getInt16(at, true) : view.getUint16(at, true);
    if (size === 8) {
      const high = signed ? view.getInt32(at + 4, true) : view.getUint32(at + 4, true);
      if (Math.abs(high) < SAFE_HIGH_WORD) return high * 2 ** 32 + view.getUint32(at, true);
    }
    let value = signed ? view.getBigInt64(at + size - 8, true) : view.getBigUint64(at + size - 8, true);
    for (let word = size - 16; word >= 0; word -= 8) value = (value << 64n) | view.getBigUint64(at + word, true);
    return value;
  }

  /** For a position or a length, which is checked where it is used. */
  number(position: number, size: number): number {
    return Number(this.integer(position, size));
  }

  float(position: number, size: 4 | 8): number {
    const at = this.#reach(position, size);
    return size === 4 ? this.#view.getFloat32(at, true) : this.#view.getFloat64(at, true);
  }

  bit(index: number): boolean {
    const at = this.#reach(Math.floor(index / 8), 1);
    return ((this.#view.getUint8(at) >> (index & 7)) & 1) === 1;
  }

  slice(position: number, length: number): Buffer {
    const at = this.#reach(position, length);
    return this.#window.subarray(at, at + length);
  }

  /** Bytes that may not be UTF-8 are left as bytes, for the loader to judge. */
  text(position: number, length: number): string | Uint8Array {
    const at = this.#reach(position, length);
    const text = this.#window.toString("utf8", at, at + length);
    return text.includes("\uFFFD") ? this.#window.subarray(at, at + length) : text;
  }

  /** Where in the window those bytes are. */
  #reach(position: number, length: number): number {
    const at = position - this.#start;
    if (at >= 0 && length >= 0 && at + length <= this.#window.length) return at;
    if (!(position >= 0 && length >= 0 && position + length <= this.length))
      throw damaged("a value lies outside its buffer");
    // A step back means that it is not read in order, and a window would be fetched for each value.
    if (at < 0) this.#show(0, this.fetch(0, this.length));
    else this.#show(position, this.fetch(position, Math.min(Math.max(length, WINDOW), this.length - position)));
    return position - this.#start;
  }

  #show(start: number, window: Buffer): void {
    this.#start = start;
    this.#window = window;
    this.#view = new DataView(window.buffer, window.byteOffset, window.length);
  }
}
