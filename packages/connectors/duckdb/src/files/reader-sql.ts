import { quoteText, textList } from "../dialect.js";
import { escapeGlob } from "./find-files.js";
import { FILE_COLUMN } from "./part.js";

/** The first argument of one of DuckDB's readers. */
export const pathArgument = (paths: readonly string[]): string =>
  paths.length === 1 ? quoteText(escapeGlob(paths[0] as string)) : textList(paths.map(escapeGlob));

/** The last arguments. DuckDB takes any folder such as `id=1` for a column, which then hides the file's own of that name. */
export const lastArguments = (paths: readonly string[], traced = false): string =>
  `${paths.some((path) => path.includes("=")) ? ", hive_partitioning = false" : ""}${traced ? `, filename = '${FILE_COLUMN}'` : ""}`;

/** A table with no rows and, as far as rules can tell, no columns. */
export const NO_ROWS = "(SELECT NULL AS nothing WHERE false)";

/** DuckDB would try to unpack a file of such a name, whatever it holds. */
export const PACKED_NAME = /\.(gz|zst)$/i;
