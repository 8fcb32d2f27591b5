import { option } from "../../options/index.js";
import type { TableReference } from "../../protocol/check.js";

export const referenceFields = {
  source: option.optional(option.text("The other table's source. The default is this suite's.")),
  table: option.optional(option.text("The other table.")),
  path: option.optional(option.text("In a source of files, the other table's path under the source's.")),
  query: option.optional(option.sql("A SELECT that gives the other table's rows, in place of a table.")),
};

export const namesPlace = ({ source, table, path, query }: TableReference): boolean =>
  (source ?? table ?? path ?? query) !== undefined;

/** `mayBeOwn`: the check can fail even if the reference is its own table. */
export function verifyReference(reference: TableReference, mayBeOwn = false): void {
  if (reference.table !== undefined && reference.query !== undefined)
    throw new Error("the reference has a table and a query. Keep one of them");
  if (!mayBeOwn && !namesPlace(reference))
    throw new Error("the reference is this table, which cannot differ from itself. Give the other source or table");
}

export const referenceName = ({ source, table, path, query }: TableReference): string =>
  table ?? path ?? source ?? (query === undefined ? "this table" : "the query");

/** The names of a key's parts, here and in the reference. */
export function keyNames(option: string, own: string[] = [], theirs: string[] = own): [string, string][] {
  if (own.length !== theirs.length)
    throw new Error(`the reference's ${option} differs in length from this table's. Give as many columns for each`);
  return own.map((name, index) => [name, theirs[index] as string]);
}
