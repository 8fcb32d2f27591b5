import { randomUUID } from "node:crypto";
import { join } from "node:path";
import type { Cell, Field } from "@assayql/core";
import type { DuckDBConnection, DuckDBDataChunk, DuckDBType } from "@duckdb/node-api";
import type { Database } from "../database.js";
import { quoteText } from "../dialect.js";
import { loadDriver } from "../driver.js";
import { translateError } from "../errors.js";
import { bindings } from "./bindings.js";
import { fieldWriters } from "./field-writer.js";
import type { VectorWriter } from "./vector-writer.js";

const CHUNK_ROWS = 2048;

/** Each append is a statement, which costs as much as filling a chunk. */
const CHUNKS_IN_AN_APPEND = 20;

/** One of DuckDB's row groups. */
const PART_ROWS = 122_880;
const MAX_PART_BYTES = 2 ** 25;

/** Writing a part takes several times its size, and none of that can be spilled. */
const PARTS_IN_THE_LIMIT = 16;

/** Gathers rows in a table, and moves them to a new Parquet file whenever it is full. */
export class PartWriter {
  readonly #name = `assay_rows_${randomUUID().replaceAll("-", "")}`;
  readonly #table = `memory.main.${this.#name}`;
  readonly #files: string[] = [];
  /** Chunks are used again, since the garbage collector does not know their size and would free them late. */
  readonly #spare: DuckDBDataChunk[] = [];
  readonly #filled: DuckDBDataChunk[] = [];
  #types: DuckDBType[] = [];
  #partBytes = 0;
  #rows = 0;
  #bytes = 0;

  private constructor(
    private readonly database: Database,
    private readonly writers: readonly VectorWriter[],
    private readonly columnList: string,
    private readonly signal: AbortSignal,
  ) {}

  static async open(database: Database, fields: readonly Field[], signal: AbortSignal): Promise<PartWriter> {
    const { writers, columnList } = fieldWriters(fields);
    const parts = new PartWriter(database, writers, columnList, signal);
    await parts.#use(async (connection) => {
      const limit = await connection.runAndReadAll("SELECT parse_formatted_bytes(current_setting('memory_limit'))");
      parts.#partBytes = Math.min(MAX_PART_BYTES, Number(limit.value(0, 0)) / PARTS_IN_THE_LIMIT);
      const empty = await connection.run(`CREATE TABLE ${parts.#table} (${columnList}); FROM ${parts.#table}`);
      parts.#types = empty.columnTypes();
    });
    return parts;
  }

  async add(batch: readonly ArrayLike<Cell>[]): Promise<void> {
    const length = batch[0]?.length ?? 0;
    for (let start = 0; start < length; start += CHUNK_ROWS) {
      const rows = Math.min(CHUNK_ROWS, length - start);
      const chunk = this.#spare.pop() ?? loadDriver().DuckDBDataChunk.create(this.#types);
      for (const [index, writer] of this.writers.entries()) {
        const cells: Cell[] = Array.prototype.slice.call(batch[index], start, start + rows);
        this.#bytes += writer.write(bindings().data_chunk_get_vector(chunk.chunk, index), cells);
      }
      chunk.rowCount = rows;
      this.#filled.push(chunk);
      this.#rows += rows;
      if (this.#rows >= PART_ROWS || this.#bytes >= this.#partBytes) await this.#writePart();
      else if (this.#filled.length === CHUNKS_IN_AN_APPEND) await this.#append();
    }
  }

  /** At least one file, since even a table with no rows has columns. */
  async finish(): Promise<string[]> {
    if (this.#rows > 0 || this.#files.length === 0) await this.#writePart();
    return this.#files;
  }

  async close(): Promise<void> {
    // If this fails the run is ending, and the table goes with it.
    await this.database.rows(`DROP TABLE ${this.#table}`, this.signal).catch(() => {});
  }

  #append(): Promise<void> {
    return this.#use(async (connection) => {
      const appender = await connection.createAppender(this.#name, "main", "memory");
      try {
        for (const chunk of this.#filled.splice(0)) {
          appender.appendDataChunk(chunk);
          chunk.reset();
          this.#spare.push(chunk);
        }
        appender.flushSync();
      } finally {
        // After a failure, closing would try the same rows again.
        appender.clear();
        appender.closeSync();
      }
    });
  }

  async #writePart(): Promise<void> {
    await this.#append();
    const file = join(this.database.scratch, `${this.#name}_${this.#files.length}.parquet`);
    // Without dictionaries, which the few scans of a run would not pay back.
    const options = "FORMAT parquet, COMPRESSION lz4_raw, DICTIONARY_SIZE_LIMIT 0";
    // Deleted rows would keep their memory.
    const empty = `CREATE OR REPLACE TABLE ${this.#table} (${this.columnList})`;
    await this.#use((connection) => connection.run(`COPY ${this.#table} TO ${quoteText(file)} (${options}); ${empty}`));
    this.#files.push(file);
    this.#rows = 0;
    this.#bytes = 0;
  }

  #use<T>(work: (connection: DuckDBConnection) => Promise<T>): Promise<T> {
    return this.database.withConnection(this.signal, work).catch((error) => {
      this.signal.throwIfAborted();
      throw translateError(error);
    });
  }
}
