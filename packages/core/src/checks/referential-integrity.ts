import { unmatchedRows } from "../compare/unmatched-rows.js";
import { option } from "../options/index.js";
import type { Table, TableReference } from "../protocol/check.js";
import { defineRowCheck } from "./define-check.js";

const otherKey = option.optional(option.list("The key in the other table.", option.column()));

interface Written {
  columns: string[];
  reference?: TableReference & { column?: string[]; columns?: string[] };
  reference_table?: string;
  reference_column?: string[];
  reference_columns?: string[];
}

function referenceOf(options: Written): TableReference & { key: string[] } {
  const { reference, reference_table, reference_column, reference_columns } = options;
  const keys = [reference?.column, reference?.columns, reference_column, reference_columns].filter(
    (key) => key !== undefined,
  );
  const [key] = keys;
  if (keys.length > 1 || (reference && reference_table !== undefined))
    throw new Error("the reference is given twice. Keep one form");
  if (!key) throw new Error("the other key is missing. Give reference: {source, table, column}");
  if (key.length !== options.columns.length)
    throw new Error("the two keys differ in length. Give as many columns for each");
  const place = { source: reference?.source, table: reference?.table ?? reference_table, path: reference?.path };
  if ((place.source ?? place.table ?? place.path) === undefined && key.join() === options.columns.join()) {
    throw new Error("the key refers to itself, which cannot fail. Give the other source or table");
  }
  return { ...place, key };
}

function describeReference(options: Written): string {
  const { source, table, path, key } = referenceOf(options);
  return `${table ?? path ?? source ?? "this table"} (${key.join(", ")})`;
}

export const referentialIntegrity = defineRowCheck({
  type: "referential_integrity",
  description: "Every key is found in another table. A key that holds a NULL is left out.",
  options: option.object(
    {
      columns: option.list("The key in this table.", option.column()),
      reference: option.optional(
        option.object({
          source: option.optional(option.text("The other table's source. The default is this suite's.")),
          table: option.optional(option.text("The other table.")),
          path: option.optional(option.text("In a source of files, the other table's path under the source's.")),
          column: otherKey,
          columns: otherKey,
        }),
      ),
      reference_table: option.optional(option.text("The other table, in this suite's source.")),
      reference_column: otherKey,
      reference_columns: otherKey,
    },
    referenceOf,
  ),
  references: (options) => ({ other: referenceOf(options) }),
  failingRows(options, { table, references }) {
    const other = references.other as Table;
    const own = options.columns.map(table.column);
    const theirs = referenceOf(options).key.map(other.column);
    return other.isElsewhere
      ? { kind: "unmatched", key: own, other, otherKey: theirs }
      : unmatchedRows(own, other, theirs);
  },
  fault: (options) => `have no match in ${describeReference(options)}`,
});
