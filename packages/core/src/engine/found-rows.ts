import type { Expr } from "../expr/expr.js";
import type { Compared } from "../protocol/comparison.js";
import type { ColumnSchema, Row } from "../protocol/table.js";
import type { SegmentKey } from "../segments/segment-keys.js";

/** Failing rows that it takes two tables to find, and maybe two engines. Masked values are masked already. */
export interface FoundRows {
  /** `printedSql` is absent where no one query finds the rows. */
  count(): Promise<{ failingRows: number | null; compared?: Compared; printedSql?: string }>;
  sample(limit: number): Promise<Row[]>;
  columns(): Promise<ColumnSchema[]>;
  each(take: (rows: Row[]) => Promise<void>): Promise<void>;
  /** For rows of the check's table: those of one segment, and the count of those that meet a condition. */
  inSegment?(key: SegmentKey): FoundRows;
  countWhere?(condition: Expr): Promise<number>;
}
