import type { ColumnSchema } from "@assayql/core";
import { quoteName, quoteText, textList } from "../dialect.js";
import type { DataFile, Workspace } from "../files/data-file.js";
import { unionByName } from "../files/part.js";
import { lastArguments, pathArgument } from "../files/reader-sql.js";
import type { CleanCopy } from "./clean-copy.js";
import type { CsvLayout } from "./layout.js";

/** One file, and the arguments with which DuckDB reads it. */
export interface Reading {
  path: string;
  args: string;
  where?: string;
}

const DUCKDB_ENCODINGS: Record<string, string> = { "utf-8": "", "utf-16le": "utf-16", "windows-1252": "latin-1" };

/** Files that are read alike share a call. The others are matched by column name. */
export function unionOf(readings: Reading[], traced = false): string {
  const groups = new Map<string, Reading[]>();
  for (const each of readings)
    if (!groups.get(each.args + each.where)?.push(each)) groups.set(each.args + each.where, [each]);
  const calls = [...groups.values()].map((group) => {
    const [paths, { args, where }] = [group.map((each) => each.path), group[0] as Reading];
    const call = `read_csv(${pathArgument(paths)}, ${args}${lastArguments(paths, traced)})`;
    return where ? `(SELECT * FROM ${call} WHERE ${where})` : call;
  });
  return unionByName(calls);
}

export const newLine = (lineEnd: string): string => `new_line = '${lineEnd.replace("\r", "\\r").replace("\n", "\\n")}'`;

export const readerArguments = (
  { delimiter, quote }: CsvLayout,
  columns: ColumnSchema[],
  nulls: readonly string[] = [],
): string =>
  [
    "auto_detect = false, header = true",
    ...(delimiter === "," ? [] : [`delim = ${quoteText(delimiter)}`]),
    `quote = ${quoteText(quote)}, escape = ${quoteText(quote)}`,
    ...(nulls.length > 0 ? [`nullstr = ${textList([...new Set(["", ...nulls])])}`] : []),
    `columns = {${columns.map((column) => `${quoteText(column.sqlName ?? column.name)}: 'TEXT'`).join(", ")}}`,
  ].join(", ");

/**
 * The copy is gone by the time the user runs a printed query, so that reads the file itself, in a way that gives as
 * many rows. Undefined if there is none.
 */
export async function closestReading(
  file: DataFile,
  { layout, columns, args }: { layout: CsvLayout; columns: ColumnSchema[]; args: string },
  copy: Pick<CleanCopy, "rows" | "emptyRows" | "broken"> | undefined,
  { database, signal }: Workspace,
): Promise<Reading | undefined> {
  const encoding = DUCKDB_ENCODINGS[file.encoding ?? "utf-8"];
  if (encoding === undefined || file.compression === "zip" || layout.isSpaced) return undefined;
  const hasHeader = layout.headerBytes.length > 0;
  const skip = hasHeader ? layout.header : layout.header + 1;
  const own = [
    hasHeader ? args : args.replace("header = true", "header = false"),
    ...(skip > 0 ? [`skip = ${skip}`] : []),
    ...(encoding ? [`encoding = '${encoding}'`] : []),
    ...(file.compression ? [`compression = '${file.compression}'`] : []),
  ].join(", ");
  const names = columns.map((column) => quoteName(column.sqlName ?? column.name));
  const where = copy?.emptyRows ? `coalesce(${names.join(", ")}) IS NOT NULL` : undefined;
  if (!copy) return { path: file.original, args: `${own}, ${newLine(layout.lineEnd)}` };

  const ways = [newLine(layout.lineEnd), "strict_mode = false", `strict_mode = false, ${newLine("\n")}`];
  for (const way of ways) {
    const reading = {
      path: file.original,
      args: `${own}, ${way}${copy.broken.count > 0 ? ", ignore_errors = true" : ""}`,
      where,
    };
    const counted = await database
      .rows(`SELECT count(COLUMNS(*) IS NULL) AS n FROM ${unionOf([reading])}`, signal)
      .catch(() => []);
    if (Object.values(counted[0] ?? {})[0] === copy.rows) return reading;
  }
  return undefined;
}
