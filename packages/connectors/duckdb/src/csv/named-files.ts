import { type Formats, SourceError } from "@assayql/core";
import { isCsvFault } from "../errors.js";
import type { Workspace } from "../files/data-file.js";
import { FileTables } from "../files/file-tables.js";
import { expandGlob } from "../files/find-files.js";

const REMEDY = "Make the file a source, or give read_csv the options that it needs";

/**
 * CSV files that a user's SQL names. Around a broken line, DuckDB's own detection skips lines or takes each for one
 * field, and it finds no rows at all in UTF-16BE.
 */
export class NamedFiles {
  readonly #files: FileTables;

  constructor(
    private readonly space: Workspace,
    formats: Formats,
  ) {
    this.#files = new FileTables(space, formats);
  }

  refuseBroken(pattern: string): Promise<void> {
    return this.space.once(["named", pattern], () => this.#verify(pattern));
  }

  async #verify(pattern: string): Promise<void> {
    const { database, signal } = this.space;
    const found = (await expandGlob(database, pattern, signal)).map((path) => ({ kind: "file" as const, path }));
    if (found.length === 0) return;
    const table = await this.#files.describe({ found, name: "named" }, { empty_rows: "keep" });
    const [broken] = table.brokenLines ?? [];
    if (broken)
      throw new SourceError(
        "query",
        `The SQL reads ${broken.file}, whose line ${broken.first[0]?.line} is broken. ${REMEDY}`,
      );
    const ways = table.notes?.find((note) => /The text is|above the header|sep=/.test(note));
    if (ways) throw new SourceError("query", `The SQL names a file that DuckDB may misread (${ways}). ${REMEDY}`);
    await database.rows(`SELECT count(*) FROM ${table.sql}`, signal).catch((error) => {
      if (isCsvFault(error) && this.#files.distrust(table.sql, "")) return this.#verify(pattern);
      throw error;
    });
  }
}
