// What a check can ask about its table beside another, whichever engines hold the two.
import type { Share } from "../values/share.js";
import type { Column, Table } from "./check.js";
import type { Value } from "./table.js";

/** Two numbers match if they are within either. */
export interface Tolerance {
  /** Of the other table's number. */
  share?: Share;
  amount?: number | string;
}

/** The rows whose key holds no NULL, and is in no row of `other`. */
export interface FailingUnmatched {
  kind: "unmatched";
  key: Column[];
  other: Table;
  otherKey: Column[];
}

/** The keys under which the two tables differ. Both are split by the check's `segmentBy`. */
export interface FailingComparison {
  kind: "comparison";
  other: Table;
  /** The names of each part, here and there. */
  key: [string, string][];
  of: /** With no key, rows are compared whole. The default is every column. */
    | { kind: "rows"; columns?: string[]; ignore?: string[] }
    /** The user's SQL, here and there, for the rows of each key. */
    | { kind: "aggregate"; sql: [string, string] }
    /** Nothing but the number of rows. No row fails. */
    | { kind: "count" };
  tolerance?: Tolerance;
  /** @internal Samples are of each kind of difference, with the two rows apart. */
  isDetailed?: boolean;
}

/** What is only in the check's table is added, and what is only in the other is removed. */
export interface Differences {
  /** Null without `segmentBy`. */
  segment: Value;
  rows: number;
  otherRows: number;
  /** Of an aggregate, these count groups. */
  added: number;
  removed: number;
  changed: number;
  unchanged: number;
  differingKeys: number;
  /** Keys that more than one row of either table has. */
  repeatedKeys: number;
  changedColumns: [name: string, rows: number][];
  /** An aggregate with no key, here and there. */
  values?: [Value, Value];
}

export interface ColumnDifferences {
  added: string[];
  removed: string[];
  /** Those that are not `comparable` are left out of the rows. */
  retyped: { column: string; from: string; to: string; comparable: boolean }[];
}

export interface Compared {
  /** One for each segment, or else one in all. */
  parts: Differences[];
  columns: ColumnDifferences;
}
