import type { ColumnSchema, Row } from "./table.js";

/** A suite's failing rows, or with `check`, those of one check whose rows are not the suite's own. */
export interface FailingTable {
  suite: string;
  check?: string;
  columns: ColumnSchema[];
}

export interface FailingRowsWriter {
  /** `checks` has, for each row, the names of the checks that it broke. */
  write(rows: Row[], checks: string[][]): Promise<void>;
  /** Gives where the rows are, for a note. */
  finish(): Promise<string>;
  /** The rows are incomplete, and must not be taken for all. */
  abandon(): Promise<void>;
}

/** Where every failing row of a run goes. A table may be opened again, if its source has to be read anew. */
export interface FailingRowsSink {
  open(table: FailingTable): Promise<FailingRowsWriter>;
}
