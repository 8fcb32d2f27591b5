// The files that a user's SQL names.
import type { InspectedSql, TableSchema } from "@assayql/core";
import { quoteName, quoteText } from "./dialect.js";
import { pathsIn, type SyntaxNode } from "./inspect-sql.js";

export interface FileFinder {
  /** A name as a path or glob that DuckDB takes. Undefined if there is no such file. */
  resolve(name: string): Promise<string | undefined>;
  describe(pattern: string): Promise<TableSchema>;
}

/** DuckDB's own readers give these their nested types, and guess at nothing that a verdict rests on. */
const LEFT_TO_DUCKDB = /\.(parquet|json|jsonl|ndjson)$/i;

const BARE_CALL = /^read_csv(_auto)?\s*\(\s*'([^']|'')*'\s*\)/i;

interface Edit {
  at: number;
  length: number;
  text: string;
}

/**
 * Makes file names start from the rule file. A file that is named with no options becomes a table of ours, since
 * DuckDB's detection skips broken lines, guesses at dates, and finds no rows in UTF-16BE.
 */
export async function bindFiles(
  sql: string,
  nodes: SyntaxNode[],
  finder: FileFinder,
): Promise<Pick<InspectedSql, "sql" | "files">> {
  let bytes = Buffer.from(sql);
  const edits: Edit[] = [];
  const files: NonNullable<InspectedSql["files"]> = [];
  for (const node of nodes) {
    for (const { text, at = 0 } of pathsIn(node)) {
      const written = [quoteText(text), quoteName(text)].find((each) => bytes.toString("utf8", at).startsWith(each));
      const pattern = written && (await finder.resolve(text));
      if (!written || !pattern) continue;
      const start = node.type === "BASE_TABLE" ? at : (node.query_location ?? at);
      const whole =
        node.type === "BASE_TABLE"
          ? !LEFT_TO_DUCKDB.test(text) && written
          : BARE_CALL.exec(bytes.toString("utf8", start))?.[0];
      if (!whole) {
        edits.push({ at, length: Buffer.byteLength(written), text: quoteText(pattern) });
        continue;
      }
      const [mark, table] = [`"assay file ${files.length}"`, await finder.describe(pattern)];
      files.push({ mark, table });
      edits.push({
        at: start,
        length: Buffer.byteLength(whole),
        text: node.alias ? mark : `${mark} AS ${quoteName(table.name)}`,
      });
    }
  }
  for (const { at, length, text } of edits.sort((a, b) => b.at - a.at))
    bytes = Buffer.concat([bytes.subarray(0, at), Buffer.from(text), bytes.subarray(at + length)]);
  return { sql: bytes.toString(), files };
}
