import { createReadStream, createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import type { ReaderOptions } from "../config.js";
import type { Convertible } from "../files/convert.js";
import type { DataFile, Workspace } from "../files/data-file.js";
import { markLength, readBytes } from "../files/read-bytes.js";
import { PACKED_NAME } from "../files/reader-sql.js";
import { decodeText } from "../text/decode.js";
import { extractRecords, findWrapper, parseRecordPath } from "./record-path.js";

/** DuckDB's names for an array of records, a record on each line, and records laid out in any way. */
export type JsonLayout = "array" | "newline_delimited" | "unstructured";

const HEAD = 1024 * 1024;

function isRecord(line: string): boolean {
  try {
    return line.startsWith("{") && JSON.parse(line) !== null;
  } catch {
    return false;
  }
}

export interface JsonFile {
  file: DataFile;
  /** Where DuckDB can read its records. */
  readable: string;
  layout: JsonLayout;
  /** True if the records were taken out of a larger document, so that their lines are not the file's. */
  isExtract?: boolean;
}

export async function openJson(given: Convertible, options: ReaderOptions, space: Workspace): Promise<JsonFile> {
  if (given.from) return { file: given.file, readable: given.file.path, layout: "newline_delimited" };
  const file = await decodeText(given.file, options.encoding, space);
  const head = await readBytes(file.path, 0, HEAD);
  const start = markLength(head);
  const text = head.toString("utf8", start).trimStart();
  const isLines = given.reader === "jsonl" && !/^\[\s*(\{|\]\s*$)/.test(text);

  const mayWrap = options.record_path === undefined && !isLines && text.startsWith("{");
  const found = mayWrap ? await space.once(["wrapper", file.path], () => findWrapper(file, space.signal)) : undefined;
  const keys = found?.keys ?? parseRecordPath(options.record_path ?? "");
  const noted = { ...file, notes: [...file.notes, ...(found?.note ? [found.note] : [])] };
  if (keys.length > 0) {
    const readable = await space.copy(["records", file.path, keys], (target) =>
      extractRecords(file.path, keys, target, space.signal),
    );
    return { file: noted, readable, layout: "newline_delimited", isExtract: true };
  }

  // The second line counts too, so that a broken first line is reported like any other.
  const hasLines = isLines || (!text.startsWith("[") && text.split("\n", 2).some(isRecord));
  const layout = hasLines ? "newline_delimited" : text.startsWith("[") ? "array" : "unstructured";
  // DuckDB takes neither a byte-order mark nor CR alone for what they are, and goes by a name that ends in .gz.
  const endsInCr = hasLines ? /^[^\n]*\r[^\n]/.test(text) : false;
  if (start === 0 && !endsInCr && !PACKED_NAME.test(file.path)) return { file: noted, readable: file.path, layout };
  const readable = await space.copy(["plain", file.path], (target) =>
    pipeline(
      createReadStream(file.path, { start }),
      async function* (chunks: AsyncIterable<Buffer>) {
        for await (const chunk of chunks) yield endsInCr ? chunk.map((byte) => (byte === 0x0d ? 0x0a : byte)) : chunk;
      },
      createWriteStream(target),
    ),
  );
  return { file: noted, readable, layout };
}

/** The line numbers of records, given by their places from 1 and in order. Blank lines hold no record. */
export async function linesOfRecords(path: string, places: readonly number[]): Promise<number[]> {
  const lines: number[] = [];
  let [line, place, isBlank] = [1, 0, true];
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    for (const byte of chunk) {
      if (byte === 0x0a) [line, isBlank] = [line + 1, true];
      else if (isBlank && byte !== 0x20 && (byte < 0x09 || byte > 0x0d)) {
        isBlank = false;
        if (++place === places[lines.length] && lines.push(line) === places.length) return lines;
      }
    }
  }
  return lines;
}
