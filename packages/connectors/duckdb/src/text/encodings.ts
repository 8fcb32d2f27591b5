import { createRequire } from "node:module";
import type Iconv from "iconv-lite";

/** Loaded only for a file that is not UTF-8. */
export const loadIconv = (): typeof Iconv => createRequire(import.meta.url)("iconv-lite");

/** Names that Python and Windows use. Latin-1 is read as browsers do, since no text holds its control codes. */
const ALIASES: [RegExp, string][] = [
  [/^(utf-?8([-_]sig|-bom)?|(us-)?ascii)$/, "utf-8"],
  [/^(ansi|latin[-_]?1|iso[-_]?8859[-_]1)$/, "windows-1252"],
];

export function parseEncoding(text: string): string {
  const given = text.toLowerCase();
  const name = ALIASES.find(([pattern]) => pattern.test(given))?.[1] ?? given;
  if (name === "utf-8" || (!/^(hex|base64|binary)$/.test(name) && loadIconv().encodingExists(name))) return name;
  throw new Error(
    `${text} is not an encoding that is known here. Give one such as utf-16le, windows-1250 or shift_jis`,
  );
}

/** Each pattern is on Latin-1. Without a mark, wide text shows by the NULs between its ASCII letters. */
const MARKS: [RegExp, string][] = [
  [/^\xef\xbb\xbf/, "utf-8"],
  [/^(\xff\xfe\0\0|([^\0]\0\0\0){3})/, "utf-32le"],
  [/^(\0\0\xfe\xff|(\0\0\0[^\0]){3})/, "utf-32be"],
  [/^\xff\xfe/, "utf-16le"],
  [/^\xfe\xff/, "utf-16be"],
];

/** The encoding that a file's first bytes give away, if any. */
export function markedEncoding(head: Buffer): string | undefined {
  const text = head.toString("latin1", 0, 4096);
  const marked = MARKS.find(([pattern]) => pattern.test(text))?.[1];
  if (marked || !text.includes("\0")) return marked;
  const readsAsText = (bytes: Buffer): boolean => {
    const wide = bytes.toString("utf16le");
    // biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it looks for
    return !/[\0-\x08\x0e-\x1a]/.test(wide) && (wide.match(/[\t-~]/g)?.length ?? 0) * 4 >= wide.length;
  };
  const pairs = Buffer.from(head.subarray(0, text.length & ~1));
  return readsAsText(pairs) ? "utf-16le" : readsAsText(pairs.swap16()) ? "utf-16be" : undefined;
}
