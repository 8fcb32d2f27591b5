import { crc32 } from "node:zlib";

const MAGIC = 1681511377;
const COOKIE_WITHOUT_RUNS = 12346;
const COOKIE_WITH_RUNS = 12347;
const LONGEST_ARRAY = 4096;
const WORDS_IN_BLOCK = 2048;

/** Which of 65,536 rows are deleted. Bit b of word w is row `first + 32 * w + b`. */
export interface Block {
  first: number;
  words: Uint32Array;
}

class Cursor {
  #at = 0;

  constructor(private readonly bytes: Buffer) {}

  take(length: number): Buffer {
    this.#at += length;
    if (this.#at > this.bytes.length) throw new Error("it is cut short");
    return this.bytes.subarray(this.#at - length, this.#at);
  }

  uint(length: 2 | 4): number {
    return this.take(length).readUIntLE(0, length);
  }
}

function readContainer(cursor: Cursor, hasRuns: boolean, count: number): Uint32Array {
  const words = new Uint32Array(WORDS_IN_BLOCK);
  let next = 0;
  const mark = (from: number, length: number): void => {
    if (from < next || from + length > 65_536) throw new Error("its rows are out of order");
    next = from + length;
    for (let row = from; row < next; row++) words[row >> 5] = (words[row >> 5] as number) | (1 << row);
  };
  if (hasRuns) for (let runs = cursor.uint(2); runs > 0; runs--) mark(cursor.uint(2), cursor.uint(2) + 1);
  else if (count <= LONGEST_ARRAY) for (let left = count; left > 0; left--) mark(cursor.uint(2), 1);
  else for (let word = 0; word < WORDS_IN_BLOCK; word++) words[word] = cursor.uint(4);
  return words;
}

/** Reads a deletion vector: a magic number, and a 64-bit Roaring bitmap in its portable format. */
export function* readBitmap(bytes: Buffer): Generator<Block> {
  const cursor = new Cursor(bytes);
  if (cursor.uint(4) !== MAGIC) throw new Error("it is not a portable Roaring bitmap");
  let previous = -1;
  for (let buckets = cursor.uint(4) + cursor.uint(4) * 2 ** 32; buckets > 0; buckets--) {
    const base = cursor.uint(4) * 2 ** 32;
    const cookie = cursor.uint(4);
    const mayHaveRuns = (cookie & 0xffff) === COOKIE_WITH_RUNS;
    if (!mayHaveRuns && cookie !== COOKIE_WITHOUT_RUNS) throw new Error("it is not a portable Roaring bitmap");
    const containers = mayHaveRuns ? (cookie >>> 16) + 1 : cursor.uint(4);
    const runFlags = cursor.take(mayHaveRuns ? Math.ceil(containers / 8) : 0);
    const heads = new Cursor(cursor.take(containers * 4));
    // The offsets serve random access only.
    if (!mayHaveRuns || containers >= 4) cursor.take(containers * 4);
    for (let index = 0; index < containers; index++) {
      const first = base + heads.uint(2) * 65_536;
      if (first <= previous) throw new Error("its rows are out of order");
      previous = first;
      const hasRuns = (((runFlags[index >> 3] ?? 0) >> (index & 7)) & 1) === 1;
      yield { first, words: readContainer(cursor, hasRuns, heads.uint(2) + 1) };
    }
  }
}

/** In a file, a vector lies between its length and its checksum. */
export function unframe(framed: Buffer): Buffer {
  if (framed.length < 8 || framed.readUInt32BE(0) !== framed.length - 8) throw new Error("its length is wrong");
  const bytes = framed.subarray(4, -4);
  if (crc32(bytes) !== framed.readUInt32BE(framed.length - 4)) throw new Error("it does not match its checksum");
  return bytes;
}
