import { damaged, unsupported } from "./errors.js";

/** A few bytes can claim any number of values that take no bytes. */
const MAX_ITEMS_IN_A_ROW = 10_000_000;

/** Reads Avro's primitive values from a block. */
export class Cursor {
  at = 0;
  /** Nested values read since the caller last reset it. */
  items = 0;

  constructor(readonly block: Buffer) {}

  byte(): number {
    const byte = this.block[this.at++];
    if (byte === undefined) throw damaged("a block ends in the middle of a value");
    return byte;
  }

  /** A number if it has up to seven bytes, which a double holds exactly, and else a bigint. */
  long(): number | bigint {
    let small = 0;
    for (let unit = 1; unit < 2 ** 49; unit *= 128) {
      const byte = this.byte();
      small += (byte & 0x7f) * unit;
      if (byte < 0x80) return small & 1 ? -(small + 1) / 2 : small / 2;
    }
    let high = 0;
    for (let shift = 0; shift <= 14; shift += 7) {
      const byte = this.byte();
      high |= (byte & 0x7f) << shift;
      if (byte >= 0x80 || high >= 2 ** 15) continue;
      const half = (BigInt(high) << 48n) | BigInt(Math.floor(small / 2));
      return small & 1 ? ~half : half;
    }
    throw damaged("a number is too long");
  }

  /** A length or an index. */
  count(): number {
    const value = this.long();
    if (typeof value !== "number" || value < 0) throw damaged("a length is out of range");
    return value;
  }

  /** Moves past that many bytes, and gives where they start. */
  skip(length: number): number {
    if (this.at + length > this.block.length) throw damaged("a block ends in the middle of a value");
    this.at += length;
    return this.at - length;
  }

  bytes(length = this.count()): Buffer {
    return this.block.subarray(this.skip(length), this.at);
  }

  /** Bytes that may not be UTF-8 are left as bytes, for the loader to judge. */
  text(): string | Uint8Array {
    const start = this.skip(this.count());
    const text = this.block.toString("utf8", start, this.at);
    return text.includes("\uFFFD") ? this.block.subarray(start, this.at) : text;
  }

  /** An array or a map comes in groups. One with a negative count also gives its size in bytes. */
  repeated<T>(read: (cursor: Cursor) => T): T[] {
    const values: T[] = [];
    for (let count = Number(this.long()); count !== 0; count = Number(this.long())) {
      const end = count < 0 ? this.count() + this.at : undefined;
      this.spend(Math.abs(count));
      for (let left = Math.abs(count); left > 0; left--) values.push(read(this));
      if (end !== undefined && end !== this.at) throw damaged("an array or map does not have its stated size");
    }
    return values;
  }

  spend(items: number): void {
    this.items += items;
    if (this.items > MAX_ITEMS_IN_A_ROW) throw unsupported("has a row with more than 10,000,000 nested values");
  }
}
