import type { Constraint, DataType, Value } from "@assayql/core";

export const FORMATS = ["email", "phone", "ip_address", "uuid", "url"] as const;

export type Meaning =
  | "key"
  | "reference"
  | (typeof FORMATS)[number]
  | "flag"
  | "category"
  | "constant"
  | "measure"
  | "time"
  | "code"
  | "text";

export const PERCENTILES = [1, 5, 25, 50, 75, 95, 99] as const;

/** A figure that does not apply to the column, or is withheld, is null. */
export interface ColumnProfile {
  name: string;
  type: DataType["kind"];
  /** True if the source holds text, from which the type was inferred. */
  inferred: boolean;
  meaning: Meaning | null;
  /** What nine in ten of its values look like. */
  format: (typeof FORMATS)[number] | null;
  /** Why its values are left out. */
  withheld: "masked" | "personal" | null;
  null_count: number;
  null_rate: number | null;
  /** NaN, infinite numbers, and text that does not fit the inferred type. The figures below leave these out. */
  unreadable_count: number;
  /** Those of them that stand for a missing value, such as NA. */
  placeholders: string[] | null;
  distinct_count: number | null;
  negative_count: number | null;
  /** Text that is empty or all white space. */
  blank_count: number | null;
  min: Value;
  max: Value;
  mean: number | null;
  /** Of a sample: over n - 1. */
  stddev: number | null;
  /** Each is the least value that this many percent of the values do not exceed. */
  quantiles: Record<`p${(typeof PERCENTILES)[number]}`, Value> | null;
  /** A bin holds its `from` and not its `to`, except that the last holds both. */
  histogram: { from: Value; to: Value; count: number }[] | null;
  top_values: { value: Value; count: number }[] | null;
  /** In characters. */
  lengths: { min: number; max: number; mean: number } | null;
  /** `A` stands for a run of capitals, `a` of other letters, and `9` of digits. */
  patterns: { pattern: string; count: number }[] | null;
}

export interface TableProfile {
  source: string;
  table: string;
  profiled_at: string;
  /** The rows that were measured. */
  row_count: number;
  /** The rows of the whole table, if those measured are a sample of them. */
  sampled_from: number | null;
  columns: ColumnProfile[];
  constraints: Constraint[];
  notes: string[];
}

/** The values that the column's figures are about. */
export const valueCount = ({ row_count }: Pick<TableProfile, "row_count">, column: ColumnProfile): number =>
  row_count - column.null_count - column.unreadable_count;

export const isNumeric = (type: DataType["kind"]): boolean =>
  type === "integer" || type === "decimal" || type === "float";

export const isInstant = (type: DataType["kind"]): boolean => type === "date" || type === "timestamp";
