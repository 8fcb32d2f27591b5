import { SourceError } from "@assayql/core";
import { type ReaderOptions, readerOptions } from "../config.js";
import type { Convertible } from "./convert.js";

const OF_ALL_TEXT = ["null_values", "text_columns", "decimal", "date_format"];
const OF_ROWS = [...OF_ALL_TEXT, "footer", "empty_rows"];

const OF_READER: Record<string, readonly string[]> = {
  csv: [...OF_ROWS, "encoding", "delimiter", "quote", "header"],
  json: [...OF_ALL_TEXT, "encoding", "record_path"],
  jsonl: [...OF_ALL_TEXT, "encoding", "record_path"],
};

function optionsOf({ reader, from, part }: Convertible): readonly string[] {
  if (!from) return OF_READER[reader] ?? [];
  return [...from.options, ...(part ? [] : reader === "csv" ? OF_ROWS : OF_ALL_TEXT)];
}

/** An option that no file heeds would be a rule that is silently ignored. */
export function refuseUnusedOptions(options: ReaderOptions, files: readonly Convertible[]): void {
  const heeded = new Set(["format", ...files.flatMap(optionsOf)]);
  const unused = Object.keys(readerOptions).find((name) => name in options && !heeded.has(name));
  const [first] = files;
  if (unused && first)
    throw new SourceError("source", `${unused} does not apply to a ${first.from?.name ?? first.reader} file`);
}
