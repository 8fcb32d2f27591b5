import { parseDelimiter, type ReaderOptions } from "./config.js";
import type { Database } from "./database.js";
import { parseSelect, type SyntaxNode, syntaxNodes, textConstants } from "./inspect-sql.js";

const FORMAT_OF_READER: [RegExp, string][] = [
  [/^read_csv(_auto)?$/, "csv"],
  [/^(read_parquet|parquet_scan)$/, "parquet"],
  [/^read_json(_auto)?$/, "json"],
  [/^read_ndjson(_auto)?$/, "jsonl"],
];

/** Arguments that, when true, ask for what Assay's own reader does anyway. */
const ALREADY_TRUE = new Set(["header", "auto_detect", "union_by_name"]);

export const isFunctionCall = (table: string): boolean => /^\s*\w+\s*\(.*\)\s*$/s.test(table);

function isTrue(node: SyntaxNode): boolean {
  const constant = [...syntaxNodes(node)].find((each) => each.class === "CONSTANT");
  return /^(t|true|1)$/i.test(String((constant?.value as { value?: unknown } | undefined)?.value));
}

/**
 * A call such as `read_csv('x.csv')` as files and options, so that it is read as strictly as any other file.
 * Undefined if it has an argument that only DuckDB's own reader knows.
 */
export async function readerCall(
  database: Database,
  table: string,
  signal: AbortSignal,
): Promise<{ paths: string[]; options: ReaderOptions } | undefined> {
  const select = (await parseSelect(database, `SELECT * FROM ${table}`, signal)).node as SyntaxNode;
  const call = (select.from_table as SyntaxNode | undefined)?.function as SyntaxNode | undefined;
  const format = FORMAT_OF_READER.find(([name]) => name.test(String(call?.function_name).toLowerCase()))?.[1];
  const [first, ...named] = (call?.children ?? []) as SyntaxNode[];
  const paths = textConstants(first)?.map(({ text }) => text);
  if (!format || !paths?.length || select.where_clause || select.modifiers) return undefined;

  const options: ReaderOptions = { format };
  for (const argument of named) {
    const value = (argument.alias ? argument : argument.right) as SyntaxNode | undefined;
    const name = String(argument.alias ?? (argument.left as SyntaxNode | undefined)?.column_names).toLowerCase();
    const texts = textConstants(value)?.map(({ text }) => text);
    if (/^(delim|sep)$/.test(name) && /^(.|\\t)$/s.test(texts?.[0] ?? ""))
      options.delimiter = parseDelimiter(texts?.[0] ?? "");
    else if (name === "nullstr" && texts) options.null_values = texts;
    else if (!value || !ALREADY_TRUE.has(name) || !isTrue(value)) return undefined;
  }
  return { paths, options };
}
