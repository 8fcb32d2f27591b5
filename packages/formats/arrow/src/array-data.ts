import type { Bytes } from "./bytes.js";

/** The buffers of one field in one batch. Those that its type does not have are empty. */
export interface ArrayData {
  length: number;
  /** Where the first value is in `validity`, and in the `values` of booleans. */
  firstBit: number;
  /** Undefined if there are no NULLs. */
  validity: Bytes | undefined;
  values: Bytes;
  offsets: Bytes;
  /** What views point into. */
  heaps: Bytes[];
  children: ArrayData[];
  dictionary?: Dictionary;
}

/** It comes in parts, since a stream may add to it. */
export interface Dictionary {
  parts: ArrayData[];
  /** The index after each part's last value. */
  ends: number[];
}

export interface Batch {
  length: number;
  columns: ArrayData[];
}

export function extend(dictionary: Dictionary, part: ArrayData): Dictionary {
  dictionary.parts.push(part);
  dictionary.ends.push((dictionary.ends.at(-1) ?? 0) + part.length);
  return dictionary;
}
