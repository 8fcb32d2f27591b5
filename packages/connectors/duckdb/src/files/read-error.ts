import { SourceError } from "@assayql/core";
import type { DataFile } from "./data-file.js";

/** Readers say what is wrong, and this says with which file. */
export function namingFile<T>(file: DataFile, reading: Promise<T>): Promise<T> {
  return reading.catch((cause: Error & Partial<Pick<SourceError, "kind" | "data">>) => {
    if (cause.name === "AbortError" || (cause.kind && cause.kind !== "source" && cause.kind !== "query")) throw cause;
    throw new SourceError("source", `${file.name} cannot be read: ${cause.message}`, { data: cause.data, cause });
  });
}
