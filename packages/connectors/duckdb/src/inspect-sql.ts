import { type InspectedSql, SourceError } from "@assayql/core";
import type { Database } from "./database.js";
import { quoteText } from "./dialect.js";

/** A node of DuckDB's syntax tree. */
export interface SyntaxNode {
  [key: string]: unknown;
  class?: string;
  type?: string;
  query_location?: number;
}

const FILE_READERS = /^(read_(csv|json|ndjson)(_objects)?(_auto)?|read_parquet|parquet_scan)$/;

/** A SELECT can write through table functions such as enable_logging, so only those known to be harmless may run. */
const GENERATORS = new Set(["range", "generate_series", "unnest", "repeat", "json_each", "json_tree"]);

export function* syntaxNodes(value: unknown): Generator<SyntaxNode> {
  if (value === null || typeof value !== "object") return;
  if (!Array.isArray(value)) yield value as SyntaxNode;
  for (const inner of Object.values(value)) yield* syntaxNodes(inner);
}

/** The syntax tree of one SELECT. Anything else is refused. */
export async function parseSelect(database: Database, sql: string, signal: AbortSignal): Promise<SyntaxNode> {
  const [row] = await database.rows(
    `SELECT json_serialize_sql(${quoteText(sql)}, skip_null := true, skip_empty := true) AS tree`,
    signal,
  );
  const parsed: { error_type?: string; error_message?: string; statements?: SyntaxNode[] } = JSON.parse(
    // A constant such as 1e999 is written as a bare word, which is not JSON.
    String(row?.tree).replace(/"value":(-?Infinity|NaN)(?=[,}])/g, '"value":null'),
  );
  if (parsed.error_type === "parser") throw new SourceError("query", `The SQL is not valid: ${parsed.error_message}`);
  const [statement, another] = parsed.statements ?? [];
  if (!statement || another) throw new SourceError("query", "Only one read-only SELECT may run");
  return statement;
}

/** The text constants of a constant or a list of them, or undefined for anything else. */
export function textConstants(node: SyntaxNode | undefined): { text: string; at?: number }[] | undefined {
  if (node?.function_name === "list_value") {
    const items = ((node.children ?? []) as SyntaxNode[]).map(textConstants);
    return items.includes(undefined) ? undefined : items.flatMap((item) => item ?? []);
  }
  const constant = node?.class === "CONSTANT" ? (node.value as { type: { id: string }; value?: unknown }) : undefined;
  return constant?.type.id === "VARCHAR"
    ? [{ text: String(constant.value ?? ""), at: node?.query_location }]
    : undefined;
}

/** The files that a table of a query names. A table function that could write is refused. */
export function pathsIn(node: SyntaxNode): { text: string; at?: number }[] {
  if (node.type === "BASE_TABLE" && /\.\w+$/.test(String(node.table_name)))
    return [{ text: String(node.table_name), at: node.query_location }];
  if (node.type !== "TABLE_FUNCTION") return [];
  const call = node.function as SyntaxNode;
  const name = String(call.function_name).toLowerCase();
  if (FILE_READERS.test(name)) return textConstants((call.children as SyntaxNode[] | undefined)?.[0]) ?? [];
  if (GENERATORS.has(name)) return [];
  const allowed = `read_csv, read_json, read_parquet, ${[...GENERATORS].join(", ")}`;
  throw new SourceError(
    "query",
    `The table function ${name} may not be used, since checks only read. These may: ${allowed}`,
  );
}

/** The names that a query uses, and whether it reaches columns in other ways. */
export function namesIn(nodes: SyntaxNode[]): Pick<InspectedSql, "names" | "wildcard"> {
  const names = nodes.flatMap((node) =>
    [node.column_names, node.using_columns].flat().filter((name) => typeof name === "string"),
  );
  const wildcard = nodes.some(
    (node) =>
      node.class === "STAR" ||
      node.class === "POSITIONAL_REFERENCE" ||
      node.ref_type === "NATURAL" ||
      node.type === "PIVOT" ||
      node.column_name_alias,
  );
  return { names, wildcard };
}

/** Whether a query reads any table by name, other than a file or one of its own. */
export async function namesTable(database: Database, sql: string, signal: AbortSignal): Promise<boolean> {
  const nodes = [...syntaxNodes(await parseSelect(database, sql, signal))];
  return nodes.some((node) => node.type === "BASE_TABLE" && pathsIn(node).length === 0 && !isOwn(node, nodes));
}

/** A WITH that reads a table of its own name means the source's by it. */
function isOwn(table: SyntaxNode, nodes: SyntaxNode[]): boolean {
  const definitions = nodes.flatMap((node) => (node.cte_map as { map?: { key: string }[] } | undefined)?.map ?? []);
  return definitions.some((each) => each.key === table.table_name && ![...syntaxNodes(each)].includes(table));
}
