import { createRequire } from "node:module";
import type { DuckDBDataChunk } from "@duckdb/node-api";

export type Vector = { readonly __duckdb_type: "duckdb_vector" };

type Copy = (vector: Vector, at: number, source: ArrayBufferLike, from: number, bytes: number) => void;

/** The part of DuckDB's C API that fills a vector. The driver's own setters go through a BigInt for each NULL flag. */
export interface Bindings {
  data_chunk_get_vector(chunk: DuckDBDataChunk["chunk"], column: number): Vector;
  copy_data_to_vector: Copy;
  copy_data_to_vector_validity: Copy;
  vector_ensure_validity_writable(vector: Vector): void;
  vector_assign_string_element(vector: Vector, index: number, text: string): void;
  vector_assign_string_element_len(vector: Vector, index: number, bytes: Uint8Array): void;
  list_vector_reserve(vector: Vector, size: number): void;
  list_vector_set_size(vector: Vector, size: number): void;
  list_vector_get_child(vector: Vector): Vector;
  struct_vector_get_child(vector: Vector, index: number): Vector;
}

let loaded: Bindings | undefined;

/** Resolved from the driver, since a handle is valid only in the copy that made it. */
export function bindings(): Bindings {
  loaded ??= createRequire(createRequire(import.meta.url).resolve("@duckdb/node-api"))("@duckdb/node-bindings");
  return loaded as Bindings;
}
