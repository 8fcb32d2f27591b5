import type { Cell, FieldType } from "@assayql/core";
import type { ArrayData } from "../array-data.js";
import { damaged } from "../errors.js";

export type CellAt = (index: number) => Cell;

export interface Column {
  type: FieldType;
  open(data: ArrayData): CellAt;
}

/** What the columns of one table share. */
export interface Reading {
  notes: Set<string>;
  /** Nested values, and bytes of text, read since they were last reset. They bound a row and a batch. */
  items: number;
  bytes: number;
}

export const badType = (path: string): Error => damaged(`the type of ${path} is not valid`);

/** The first of `count` rising ends that is past an index, or `count` if none is. */
export function firstEndPast(index: number, count: number, endAt: (place: number) => number): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (endAt(middle) > index) high = middle;
    else low = middle + 1;
  }
  return low;
}
