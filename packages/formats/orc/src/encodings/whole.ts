import type { ByteStream } from "../byte-stream.js";
import { damaged } from "../errors.js";

/** An integer: a number wherever a double holds it exactly, since that is many times faster, and else a bigint. */
export type Whole = number | bigint;

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export const narrow = (value: bigint): Whole => (value >= -SAFE && value <= SAFE ? Number(value) : value);

/** Wraps at 64 bits, as the writer's subtraction did. */
export function add(left: Whole, right: Whole): Whole {
  if (typeof left === "number" && typeof right === "number") {
    const sum = left + right;
    if (Math.abs(sum) <= Number.MAX_SAFE_INTEGER) return sum;
  }
  return narrow(BigInt.asIntN(64, BigInt(left) + BigInt(right)));
}

export function unzigzag(value: Whole): Whole {
  if (typeof value === "bigint") return narrow((value >> 1n) ^ -(value & 1n));
  return value & 1 ? -(value + 1) / 2 : value / 2;
}

export function varint(stream: ByteStream, maxBits: number): Whole {
  let small = 0;
  for (let unit = 1; unit < 2 ** 49; unit *= 128) {
    const byte = stream.byte();
    small += (byte & 0x7f) * unit;
    if (byte < 0x80) return small;
  }
  let large = BigInt(small);
  for (let shift = 49n; shift < maxBits; shift += 7n) {
    const byte = stream.byte();
    large |= BigInt(byte & 0x7f) << shift;
    if (byte >= 0x80) continue;
    if (large >> BigInt(maxBits) === 0n) return narrow(large);
    break;
  }
  throw damaged("a number is too long");
}

/** For a length or an index. */
export function count(value: Whole): number {
  if (typeof value !== "number" || value < 0) throw damaged("a length is out of range");
  return value;
}
