import type { Verdict } from "../protocol/check.js";
import type { Row, TableSchema } from "../protocol/table.js";
import type { Dataset } from "../rules/project.js";
import { formatCount, plural } from "../values/exact-number.js";
import { suggestName } from "../values/nearest-name.js";

export const MASK = "***";

const loose = (name: string): string => name.trim().normalize().toLowerCase();

const covers = (written: string, column: string): boolean => `${loose(written)}.`.startsWith(`${loose(column)}.`);

/** The table with its masked columns marked. A path masks the whole column that it leads into. */
export function withMasks(schema: TableSchema, { source, ref }: Dataset, ofChecks: readonly string[]): TableSchema {
  const names = schema.columns.map((column) => column.name);
  const unknown = source.masked.find((written) => !names.some((name) => covers(written, name)));
  // A database's other tables may have the column. In a file it is misspelt, and its values would be shown.
  if (unknown !== undefined && source.connector.holdsFiles && (ref.query ?? ref.path) === undefined && names.length > 0)
    throw new Error(`mask_columns names ${unknown}, which is not a column. ${suggestName(unknown, names)}`);
  const masked = names.filter((name) => [...source.masked, ...ofChecks].some((written) => covers(written, name)));
  return masked.length > 0 ? { ...schema, masked } : schema;
}

export const isMaskedName = ({ masked = [] }: TableSchema, written: string): boolean =>
  masked.some((name) => covers(written, name));

/** With `isDerived`, the row is a query's, which may show a masked value under any name but those of the other columns. */
export function maskRow(row: Row, { masked, columns }: TableSchema, isDerived = false): Row {
  if (!masked) return row;
  const isOpen = (name: string): boolean =>
    !masked.some((each) => loose(each) === loose(name)) &&
    (!isDerived || columns.some((column) => loose(column.name) === loose(name)));
  return Object.fromEntries(
    Object.entries(row).map(([name, value]) => [name, value === null || isOpen(name) ? value : MASK]),
  );
}

/** For a check that measured a masked column's values, which its figures and its message may then hold. */
export function maskVerdict(verdict: Verdict, rowCount: number, failingRows: number | null): Verdict {
  const counted = failingRows ? `${formatCount(failingRows)} of ${plural(rowCount, "row")} fail` : undefined;
  const outcome = { pass: "It holds", violated: "It does not hold", skip: "There is nothing to judge" }[
    verdict.outcome
  ];
  return { ...verdict, message: `${counted ?? outcome}. Its figures are masked`, observed: MASK };
}
