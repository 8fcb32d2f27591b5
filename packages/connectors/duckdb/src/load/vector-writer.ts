import { type Cell, SourceError } from "@assayql/core";
import { bindings, type Vector } from "./bindings.js";

/** How the cells of one field are stored. */
export interface VectorWriter {
  /** The type, in SQL. */
  sql: string;
  /** Fills a vector from its start, and gives about how many bytes that took. */
  write(vector: Vector, cells: readonly Cell[]): number;
}

export function badCell(column: string, problem: string, cell?: Cell): SourceError {
  const data = cell === undefined ? undefined : String(cell).slice(0, 100);
  return new SourceError("source", `The column ${column} holds ${problem}`, { data });
}

export function copyValues(vector: Vector, values: ArrayBufferView): number {
  if (values.byteLength > 0) bindings().copy_data_to_vector(vector, 0, values.buffer, 0, values.byteLength);
  return values.byteLength;
}

export function markNulls(vector: Vector, cells: readonly Cell[]): void {
  const first = cells.indexOf(null);
  if (first < 0) return;
  const valid = new Uint8Array(Math.ceil(cells.length / 64) * 8).fill(0xff);
  for (let at = first; at < cells.length; at++) {
    if (cells[at] === null) valid[at >> 3] = (valid[at >> 3] as number) ^ (1 << (at & 7));
  }
  bindings().vector_ensure_validity_writable(vector);
  bindings().copy_data_to_vector_validity(vector, 0, valid.buffer, 0, valid.length);
}
