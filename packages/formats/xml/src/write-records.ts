import { open } from "node:fs/promises";
import type { Column } from "./columns.js";
import { SCHEMA_INSTANCE } from "./names.js";
import type { Kind } from "./outline.js";
import { lineWriter, type Node } from "./record.js";
import { type Source, scan } from "./scan.js";

interface OpenElement extends Node {
  /** Where its text starts among the record's. */
  firstPiece: number;
  isNil: boolean;
}

const isSpace = (code: number): boolean => code === 32 || code === 10 || code === 9 || code === 13;

/** Space at an end is part of the value, unless it holds a line break and so is the file's layout. */
function withoutIndent(text: string): string {
  let [start, end] = [0, text.length];
  while (isSpace(text.charCodeAt(start))) start++;
  while (end > 0 && isSpace(text.charCodeAt(end - 1))) end--;
  if (start === 0 && end === text.length) return text;
  return text.slice(text.slice(0, start).includes("\n") ? start : 0, text.includes("\n", end) ? end : text.length);
}

export async function writeRecords(
  source: Source,
  document: Kind,
  records: Kind,
  columns: Column[],
  path: string,
): Promise<void> {
  const toLine = lineWriter(columns);
  const elements: OpenElement[] = [];
  let pieces: string[] = [];
  let current = document;
  let lines = "";
  const file = await open(path, "w");
  const drain = async (): Promise<void> => {
    await file.writeFile(lines);
    lines = "";
  };
  await scan(source, {
    isHolding: () => elements.length > 0,
    drain,
    open(name, attributes) {
      const kind = current.find(name, false);
      if (!kind) throw new Error("The file changed while it was read");
      current = kind;
      const parent = elements[elements.length - 1];
      if (!parent && kind !== records) return;
      const element: OpenElement = {
        kind,
        text: null,
        members: [],
        firstPiece: pieces.length,
        isNil: false,
      };
      for (const { name, value } of attributes) {
        const member = kind.find(name, true);
        if (member) element.members.push({ kind: member, text: value || null, members: [] });
        else if (name.uri === SCHEMA_INSTANCE && name.local === "nil")
          element.isNil = ["true", "1"].includes(value.trim());
      }
      parent?.members.push(element);
      elements.push(element);
    },
    text(text) {
      if (elements.length > 0) pieces.push(text);
    },
    close() {
      current = current.parent ?? document;
      const element = elements.pop();
      if (!element) return;
      // Text with markup in it, as in `<note>a <b>b</b></note>`, is kept whole.
      if (!element.isNil && (element.kind.hasText || element.kind.isPlain)) {
        const { firstPiece } = element;
        const text =
          pieces.length === firstPiece + 1 ? (pieces[firstPiece] as string) : pieces.slice(firstPiece).join("");
        element.text = withoutIndent(text) || null;
      }
      if (elements.length > 0) return;
      lines += toLine(element);
      pieces = [];
    },
  })
    .then(drain)
    .finally(() => file.close());
}
