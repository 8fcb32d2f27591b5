/** In the order of their numbers in the format, which apache-arrow also uses. */
export const KINDS = [
  undefined,
  "null",
  "int",
  "float",
  "binary",
  "utf8",
  "bool",
  "decimal",
  "date",
  "time",
  "timestamp",
  "interval",
  "list",
  "struct",
  "union",
  "fixedBinary",
  "fixedList",
  "map",
  "duration",
  "largeBinary",
  "largeUtf8",
  "largeList",
  "runEnds",
  "binaryView",
  "utf8View",
  "listView",
  "largeListView",
] as const;

export const MAX_DEPTH = 64;

/** A field and its type, from a file or from a program's table. Each kind sets the members that it has. */
export interface ArrowField {
  name: string;
  kind: NonNullable<(typeof KINDS)[number]>;
  children: ArrowField[];
  bits?: number;
  signed?: boolean;
  /** The number of a unit, or of a float's precision. */
  unit?: number;
  zoned?: boolean;
  precision?: number;
  scale?: number;
  /** Of a fixed-size list or binary. */
  size?: number;
  dense?: boolean;
  typeIds?: readonly number[];
  extension?: string;
  /** If set, a batch holds indexes of this type, and the dictionary holds the values. */
  dictionary?: { id: number; bits: number; signed: boolean };
}
