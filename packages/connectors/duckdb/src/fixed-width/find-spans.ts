import type { Span } from "./fields.js";
import { cut, linesOf } from "./lines.js";

/** What database clients print under a header. */
export const UNDERLINE = /^[-=+][-=+ ]+$/;

const runsOf = (marks: string): { start: number; end: number }[] =>
  [...marks.matchAll(/\S+/g)].map(({ 0: run, index }) => ({ start: index, end: index + run.length }));

/** The columns of a table that is aligned under its header: they part where no line has a character. */
export async function findSpans(path: string, headerRow: number, signal: AbortSignal): Promise<Span[]> {
  let header: string | string[] = "";
  const used: boolean[] = [];
  let number = 0;
  for await (const lines of linesOf(path, signal)) {
    for (const line of lines) {
      if (++number < headerRow || line === undefined) continue;
      if (number === headerRow) header = line;
      else if (number === headerRow + 1 && typeof line === "string" && UNDERLINE.test(line)) {
        const starts = runsOf(line).map((run) => run.start);
        if (starts.length > 1)
          return starts.map((start, at) => ({
            name: cut(header, start, starts[at + 1]),
            start,
            end: starts[at + 1] ?? Infinity,
          }));
      } else for (let at = 0; at < line.length; at++) if (line[at] !== " ") used[at] = true;
    }
  }

  const length = Math.max(used.length, header.length);
  const marks = Array.from({ length }, (_, at) => (used[at] || (header[at] ?? " ") !== " " ? "x" : " ")).join("");
  const spans: Span[] = [];
  for (const { start, end } of runsOf(marks)) {
    const last = spans.at(-1);
    const hasValues = (from: number, to: number): boolean => used.slice(from, to).includes(true);
    const name = cut(header, start, end);
    const isNear = last !== undefined && start - last.end === 1;
    // One space may part two words of a name, or of a value, and then only one side has both.
    const joins =
      last &&
      (isNear
        ? name === "" || last.name === "" || !hasValues(start, end) || !hasValues(last.start, last.end)
        : name === "");
    if (last && joins && (isNear || last.name !== "")) Object.assign(last, { end, name: cut(header, last.start, end) });
    else spans.push({ name, start, end });
  }
  const merged = spans.find((span) => /\S {2,}\S/.test(span.name));
  if (merged)
    throw new Error(`it is aligned in columns, but those under "${merged.name}" run into each other. Set fields`);
  return spans;
}
