import type { BrokenLines, Row } from "./table.js";

/** Reads a kind of file, or of folder, that DuckDB cannot open by itself. */
export interface FileFormat {
  /** A source's `format`. */
  name: string;
  /** The options that mean something to it. A source that sets another is refused. */
  options: readonly (keyof FormatOptions)[];
  /** Whether a file is of this format, by its path and its first 4 KB. For a folder there are no bytes. */
  recognizes?(path: string, head: Uint8Array): boolean;
  /** Throws an Error that says what is wrong. The caller adds the file's name. */
  read(path: string, options: FormatOptions, context: FormatContext): Promise<FormatTable>;
  /** Reads an object that a program passed as data. Undefined if it is not of this format. */
  readObject?(data: object, context: FormatContext): Promise<FormatTable | undefined>;
}

export interface FormatOptions {
  encoding?: string;
  /** The row that names the columns, from 1, or false if none does. */
  header?: number | false;
  /** A name, or a position from 1. */
  sheet?: string;
  /** Cells, such as `A5:F15`. */
  range?: string;
  record_path?: string;
  /** A table's version or snapshot, in digits. */
  version?: string;
}

export interface FormatContext {
  signal: AbortSignal;
  /** An empty folder, which is removed when the run ends. */
  scratch: string;
  /** Runs a statement on the DuckDB that will check the table. */
  query(sql: string): Promise<Row[]>;
  /** Stores rows, a batch at a time, and gives what follows FROM to read them. A batch has an array for each field. */
  load(fields: readonly Field[], batches: AsyncIterable<readonly ArrayLike<Cell>[]>): Promise<string>;
}

export interface Field {
  name: string;
  type: FieldType;
}

/** Each comment says how a `Cell` holds it. Any of them may be null. */
export type FieldType =
  /** A boolean; a string, or its UTF-8 bytes; a Uint8Array; null. */
  | { kind: "boolean" | "text" | "binary" | "null" }
  /** A number or a bigint. */
  | { kind: "integer"; bits: 8 | 16 | 32 | 64; unsigned?: boolean }
  | { kind: "float"; bits: 32 | 64 }
  /** A bigint, without the point: 1.50 at scale 2 is 150n. */
  | { kind: "decimal"; precision: number; scale: number }
  /** A number of days since 1970; a bigint of microseconds since midnight. */
  | { kind: "date" | "time" }
  /** A bigint of units since 1970. */
  | { kind: "timestamp"; unit: "us" | "ns"; zoned: boolean }
  /** An array. */
  | { kind: "list"; item: FieldType }
  /** An array of `[key, value]`. */
  | { kind: "map"; key: FieldType; value: FieldType }
  /** An array with a cell for each field. */
  | { kind: "struct"; fields: readonly Field[] };

export type Cell = null | boolean | number | bigint | string | Uint8Array | readonly Cell[];

/** Typed rows. */
export interface SqlTable {
  /** What follows FROM, in DuckDB's SQL. */
  sql: string;
  /** True if `sql` also works in another DuckDB, after this run. */
  portable?: boolean;
  /** The files whose change is a change of the table, where the path is a folder. */
  inputs?: string[];
  notes?: string[];
}

/** Rows whose values have no types, written to a file in the scratch folder, in UTF-8 with numbers and times in the language's grammar. */
export interface ConvertedTable {
  path: string;
  /** `csv` has commas and a record for each row of the original, and is searched for its header like any other. */
  as: "csv" | "jsonl";
  /** Where the header is in this file, if the reader knows. */
  header?: number | false;
  brokenLines?: Omit<BrokenLines, "file">;
  notes?: string[];
}

export type FormatTable = SqlTable | ConvertedTable;
