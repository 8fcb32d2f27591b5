// What DuckDB would read wrongly from Parquet without an error, as the files' footers show it.
import { type Row, SourceError } from "@assayql/core";

const WIDEST_DECIMAL = 38;
const DEEPEST_LIST = 16;

const refuse = (message: string): never => {
  throw new SourceError("source", message);
};

/** Every element of every file's schema, depth first. */
export const elementsSql = (files: string): string =>
  `SELECT file_name, name, duckdb_type, precision, scale, repetition_type = 'REPEATED' AS repeats, num_children FROM parquet_schema(${files}) ORDER BY file_name, column_id`;

/** The types that each field has in any file, by its path. DuckDB's time doubles with each list inside a list. */
function typesByPath(elements: readonly Row[]): Map<string, Set<string>> {
  const types = new Map<string, Set<string>>();
  /** For each element that is yet to come, what it is inside of. */
  const waiting: { path: string; lists: number }[] = [];
  for (const { name, duckdb_type, precision, repeats, num_children } of elements) {
    const parent = waiting.pop();
    const own = {
      path: parent ? `${parent.path}${parent.path && "."}${name}` : "",
      lists: (parent?.lists ?? 0) + Number(repeats === true),
    };
    if (own.lists > DEEPEST_LIST)
      refuse(`A column has lists nested more than ${DEEPEST_LIST} deep, which is the limit`);
    if (Number(precision) > WIDEST_DECIMAL)
      refuse(`Column ${own.path} has decimals of ${precision} digits, and the limit in Parquet is ${WIDEST_DECIMAL}`);
    for (let child = 0; child < Number(num_children); child++) waiting.push(own);
    const key = own.path.toLowerCase();
    if (duckdb_type && duckdb_type !== '"NULL"' && !num_children)
      types.set(key, (types.get(key) ?? new Set<string>()).add(String(duckdb_type)));
  }
  return types;
}

function digitsOf(type: string): { whole: number; scale: number } {
  const [, precision = /BIGINT/.test(type) ? 20 : 10, scale = 0] = /^DECIMAL\((\d+), ?(\d+)/.exec(type) ?? [];
  return { whole: Number(precision) - Number(scale), scale: Number(scale) };
}

/** Refuses what would be misread, and gives notes on the columns whose types differ from file to file. */
export function vetTypes(elements: readonly Row[]): string[] {
  return [...typesByPath(elements)].flatMap(([path, set]) => {
    const types = [...set];
    if (types.length === 1) return [];
    const found = `Column ${path} is ${types.join(" in some files and ")} in others`;
    const digits = types.filter((type) => /^DECIMAL|INT/.test(type)).map(digitsOf);
    const needed = Math.max(...digits.map((each) => each.whole)) + Math.max(...digits.map((each) => each.scale));
    if (needed > WIDEST_DECIMAL) refuse(`${found}, and no one type holds them all. Check the files apart`);
    const zoned = types.filter((type) => type.includes("TIME ZONE")).length;
    if (zoned > 0 && zoned < types.length) refuse(`${found}, so only some values have a zone. Check the files apart`);
    const as = types.includes("VARCHAR")
      ? "text"
      : types.some((type) => /DOUBLE|FLOAT/.test(type))
        ? "floats, which keep 15 digits at most"
        : "the widest of them";
    return [`${found}, and is read as ${as}`];
  });
}
