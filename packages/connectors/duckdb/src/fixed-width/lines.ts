import { isUtf8 } from "node:buffer";
import { createReadStream } from "node:fs";

const LONGEST_LINE = 32 * 1024 * 1024;

/** A line's characters. Undefined stands for one that is not text. */
export type Line = string | string[] | undefined;

const toLine = (latin1: string): Line => {
  if (!/[\x80-\xff]/.test(latin1)) return latin1;
  const bytes = Buffer.from(latin1, "latin1");
  return isUtf8(bytes) ? [...bytes.toString()] : undefined;
};

export const cut = (line: string | string[], start: number, end?: number): string =>
  (typeof line === "string" ? line.slice(start, end) : line.slice(start, end).join("")).trim();

/** The lines of a file in UTF-8, some at a time. */
export async function* linesOf(path: string, signal: AbortSignal): AsyncIterable<Line[]> {
  let rest: string | undefined;
  for await (const chunk of createReadStream(path, { encoding: "latin1", highWaterMark: 1 << 18, signal })) {
    const text: string = rest === undefined ? chunk.replace(/^\xef\xbb\xbf/, "") : rest + chunk;
    // A CR at the very end may be half of a line end.
    const lines = text.split(/\r\n|\n|\r(?!$)/);
    rest = lines.pop() ?? "";
    if (rest.length > LONGEST_LINE) throw new Error("a line is longer than 32 MB, which is the limit");
    yield lines.map(toLine);
  }
  if (rest) yield [toLine(rest.replace(/\r$/, ""))];
}
