import { open } from "node:fs/promises";
import type { Field, FormatContext } from "@assayql/core";
import { readBitmap, unframe } from "./roaring.js";

const BATCH = 65_536;

const FIELDS: Field[] = ["file", "word", "bits"].map((name) => ({ name, type: { kind: "integer", bits: 64 } }));

export interface DeletionVector {
  /** How many rows it deletes. */
  count: number;
  /** Its bytes, or where they are with their length and checksum. */
  source: Buffer | { path: string; offset: number; length: number };
}

export interface FileWithVector {
  name: string;
  rows: number;
  vector: DeletionVector;
}

async function bytesOf({ source }: DeletionVector): Promise<Buffer> {
  if (Buffer.isBuffer(source)) return source;
  const { path, offset, length } = source;
  const file = await open(path);
  try {
    if (!(offset >= 0 && length >= 0 && offset + length <= (await file.stat()).size))
      throw new Error("it is cut short");
    return unframe((await file.read(Buffer.alloc(length), 0, length, offset)).buffer);
  } finally {
    await file.close();
  }
}

function* wordsOf(bytes: Buffer, { rows, vector }: FileWithVector): Generator<[word: number, bits: number]> {
  let count = 0;
  for (const { first, words } of readBitmap(bytes)) {
    for (let at = 0; at < words.length; at++) {
      const bits = words[at] as number;
      if (bits === 0) continue;
      if (first + at * 32 + 31 - Math.clz32(bits) >= rows) throw new Error("it deletes a row that the file lacks");
      for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
      yield [first / 32 + at, bits];
    }
  }
  if (count !== vector.count) throw new Error(`it deletes ${count} rows, where ${vector.count} were recorded`);
}

/** A table of `file` (its place in `files`), `word` and `bits`, with a row for each 32 rows of which any is deleted. */
export function loadVectors(files: FileWithVector[], context: FormatContext): Promise<string> {
  async function* batches(): AsyncGenerator<number[][]> {
    let batch: [number[], number[], number[]] = [[], [], []];
    for (const [place, file] of files.entries()) {
      context.signal.throwIfAborted();
      try {
        for (const [word, bits] of wordsOf(await bytesOf(file.vector), file)) {
          batch[0].push(place);
          batch[1].push(word);
          if (batch[2].push(bits) < BATCH) continue;
          yield batch;
          batch = [[], [], []];
        }
      } catch (cause) {
        throw new Error(`The deletion vector of ${file.name} is damaged: ${(cause as Error).message}`, { cause });
      }
    }
    if (batch[0].length > 0) yield batch;
  }
  return context.load(FIELDS, batches());
}
