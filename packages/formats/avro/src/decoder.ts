import type { Cell, FieldType } from "@assayql/core";
import type { Cursor } from "./cursor.js";

export interface Decoder {
  /** Asked for late, since the type of a recursive record depends on the data that has been read. */
  type(): FieldType;
  read(cursor: Cursor): Cell;
}

export const decoder = (type: FieldType, read: Decoder["read"]): Decoder => ({ type: () => type, read });
