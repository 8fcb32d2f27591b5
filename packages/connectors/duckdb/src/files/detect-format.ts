import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import type { FileFormat } from "@assayql/core";
import { READER_OF_FORMAT, type ReaderOptions } from "../config.js";
import { loadIconv, markedEncoding } from "../text/encodings.js";
import type { DataFile } from "./data-file.js";
import { readBytes } from "./read-bytes.js";

// Each pattern is on the first bytes, as Latin-1.
// biome-ignore-start lint/suspicious/noControlCharactersInRegex: magic numbers
const BINARY: [RegExp, string][] = [
  [/^PAR[1E][\x00-\x08\x15]/, "parquet"],
  [/^(PK\x03\x04|\xd0\xcf\x11\xe0)/, "excel"],
  [/^Obj\x01/, "avro"],
  [/^ORC[^\n]{0,64}[\x00-\x08]|^ORC\n[^\n]{0,8}[\x00-\x08]/, "orc"],
  [/^(ARROW1\0|FEA1.{0,8}\0|\xff\xff\xff\xff)/s, "arrow"],
];

/** Read as text, any of these would give nonsense or no rows, and no error. */
const UNSUPPORTED: [RegExp, string][] = [
  [
    /^(BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a|\x04\x22\x4d\x18)|^.{257}ustar[ \0]/s,
    "packed in another way than gzip, zstd or zip. Unpack it first",
  ],
  [/^SQLite format 3/, "an SQLite database. Give it as {type: sqlite, connection, table}"],
  [/^.{8}DUCK.\0/s, "a DuckDB database. Give it as {type: duckdb, connection, table}"],
  [/^%PDF-/, "a PDF document, which cannot be read"],
];
const CONTROL_CODES = /[\0-\x08\x0e-\x19]/g;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: magic numbers

/** A file of this name that lacks the magic number is damaged, which its own reader says best. */
const BY_NAME: [RegExp, string][] = [
  [/\.(parquet|pq)$/i, "parquet"],
  [/\.xls[xmb]$/i, "excel"],
  [/\.avro$/i, "avro"],
  [/\.orc$/i, "orc"],
  [/\.(arrows?|feather|ipc)$/i, "arrow"],
];

const TEXT_READERS = new Set(["csv", "json", "jsonl", "xml", "fixed_width"]);

export const declaredReader = ({ format, fields }: ReaderOptions): string | undefined =>
  format === undefined ? fields && "fixed_width" : (READER_OF_FORMAT.get(format) ?? format);

/** The reader of a file that has been unpacked. */
export async function detectFormat(file: DataFile, options: ReaderOptions, added: FileFormat[]): Promise<string> {
  const declared = declaredReader(options);
  if (declared && !TEXT_READERS.has(declared)) return declared;
  const bytes = await readBytes(file.path, 0, 4096);
  const head = bytes.toString("latin1");
  const binary = BINARY.find(([magic]) => magic.test(head))?.[1];
  if (declared && binary) throw new Error(`it is ${binary}, not ${declared}. Remove format`);
  const recognized = added.find((format) => format.recognizes?.(file.innerName, bytes))?.name;
  const named = recognized ?? binary ?? BY_NAME.find(([name]) => name.test(file.innerName))?.[1];
  if (!declared && named) return named;

  const problem = UNSUPPORTED.find(([magic]) => magic.test(head))?.[1];
  if (problem) throw new Error(`it is ${problem}`);
  const encoding = markedEncoding(bytes) ?? options.encoding ?? "utf-8";
  const text = (encoding === "utf-8" ? bytes.toString() : loadIconv().decode(bytes, encoding)).replace(/^\ufeff/, "");
  // Exports leave a NUL after a value now and then.
  const codes: string[] = text.match(CONTROL_CODES) ?? [];
  if (/^[^\n]*\0/.test(text) || (codes.includes("\0") && new Set(codes).size > 2))
    throw new Error("it is binary, and in no format that is known");
  if (declared !== "xml" && /^\s*<(!DOCTYPE html|html)/i.test(text)) throw new Error("it is a web page, not data");
  if (declared) return declared;
  if (/\.(jsonl|ndjson)$/i.test(file.innerName)) return "jsonl";
  if (/\.json$/i.test(file.innerName) || /^\s*((\[\s*)?\{\s*"|\[\s*\]\s*$)/.test(text)) return "json";
  const isMarkup = /^\s*<(\?xml|!|[\p{L}_][\p{L}\d:._-]*(\s[^<>]*)?>\s*(<|$))/u.test(text);
  return isMarkup || /\.xml$/i.test(file.innerName) ? "xml" : "csv";
}

/** The reader of a folder that is one table, by its layout. */
export function detectTableFolder(path: string, added: FileFormat[]): string | undefined {
  if (existsSync(join(path, "_delta_log"))) return "delta";
  const metadata = join(path, "metadata");
  const isIceberg = (name: string): boolean => /\.metadata\.json(\.gz)?$/.test(name);
  if (existsSync(metadata) && statSync(metadata).isDirectory() && readdirSync(metadata).some(isIceberg))
    return "iceberg";
  return added.find((format) => format.recognizes?.(path, new Uint8Array()))?.name;
}
