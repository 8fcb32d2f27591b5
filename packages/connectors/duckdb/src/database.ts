import { mkdtempSync } from "node:fs";
import { rm } from "node:fs/promises";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import type { ColumnSchema, Field, QueryOptions, Row } from "@assayql/core";
import type { DuckDBConnection, DuckDBInstance } from "@duckdb/node-api";
import { namedAs } from "./column-names.js";
import { loadDriver } from "./driver.js";
import { toDataType } from "./types.js";
import { toValue } from "./values.js";

const POLL_MS = 100;
const ROWS_IN_A_PAGE = 61_440;

/** Each thread holds buffers that cannot be spilled, so a small limit is met with fewer of them. */
const MEMORY_FOR_A_THREAD = 250e6;

const threadsWithin = (bytes: number): number =>
  Math.max(1, Math.min(availableParallelism(), Math.floor(bytes / MEMORY_FOR_A_THREAD)));

/** An in-memory DuckDB whose configuration is locked, with a scratch folder that goes when it closes. Errors are DuckDB's own. */
export class Database {
  readonly #idle: DuckDBConnection[];
  #results = 0;
  readonly #names = new Map<string, readonly Field[]>();
  readonly #waiting: ((connection: DuckDBConnection) => void)[] = [];

  private constructor(
    private readonly instance: DuckDBInstance,
    private readonly connections: DuckDBConnection[],
    readonly scratch: string,
  ) {
    this.#idle = [...connections];
  }

  /** `setUp` runs once and `session` on each connection, before the lock. */
  static async open(options: { memoryLimit?: number; setUp?: string; session?: string }): Promise<Database> {
    const { memoryLimit, setUp, session = "" } = options;
    const scratch = mkdtempSync(join(tmpdir(), "assay-"));
    let instance: DuckDBInstance | undefined;
    try {
      instance = await loadDriver().DuckDBInstance.create(":memory:", {
        autoinstall_known_extensions: "false",
        autoload_known_extensions: "false",
        allow_community_extensions: "false",
        allow_persistent_secrets: "false",
        // Files are read once or twice, and the system caches them already.
        enable_external_file_cache: "false",
        temp_directory: join(scratch, "spill"),
        ...(memoryLimit !== undefined && {
          memory_limit: `${memoryLimit}B`,
          threads: String(threadsWithin(memoryLimit)),
        }),
      });
      // A second statement fills the cores while the first sorts or finishes. Under a limit they would fight for memory.
      const connections = [await instance.connect(), ...(memoryLimit === undefined ? [await instance.connect()] : [])];
      await connections[0]?.run(
        `SET GLOBAL TimeZone = 'UTC'; SET GLOBAL Calendar = 'gregorian'; SET GLOBAL parquet_metadata_cache = true; ${setUp ?? ""}`,
      );
      for (const each of connections)
        await each.run(`SET enable_progress_bar = true; SET enable_progress_bar_print = false; ${session}`);
      await connections[0]?.run("SET lock_configuration = true");
      return new Database(instance, connections, scratch);
    } catch (error) {
      instance?.closeSync();
      await rm(scratch, { recursive: true, force: true });
      throw error;
    }
  }

  get concurrency(): number {
    return this.connections.length;
  }

  /** The result is complete before any of it is read: a streamed one can end early without an error. */
  async *batches(sql: string, options: QueryOptions): AsyncGenerator<Row[]> {
    if (options.isLarge) return yield* this.#pages(sql, { ...options, isLarge: false });
    const result = await this.#use(options, (connection) => connection.run(sql));
    const names = result.deduplicatedColumnNames();
    const types = result.columnTypes();
    for (let index = 0; index < result.chunkCount; index++) {
      const rows = result.getChunk(index).getRows();
      yield rows.map((row) => Object.fromEntries(names.map((name, at) => [name, toValue(row[at] ?? null, types[at])])));
    }
  }

  async rows(sql: string, signal: AbortSignal): Promise<Row[]> {
    const rows: Row[] = [];
    for await (const batch of this.batches(sql, { signal })) rows.push(...batch);
    return rows;
  }

  /** The columns of a query, which is not run. */
  columns(sql: string, signal: AbortSignal): Promise<ColumnSchema[]> {
    return this.#use({ signal }, async (connection) => {
      const statement = await connection.prepare(sql);
      try {
        return Array.from({ length: statement.columnCount }, (_, index) => ({
          name: statement.columnName(index),
          type: toDataType(statement.columnType(index)),
        }));
      } finally {
        statement.destroySync();
      }
    });
  }

  withConnection<T>(signal: AbortSignal, work: (connection: DuckDBConnection) => Promise<T>): Promise<T> {
    return this.#use({ signal }, work);
  }

  /** Remembers what the columns of a loaded table were called, since DuckDB's names ignore case and cannot repeat. */
  keepNames(table: string, fields: readonly Field[]): void {
    this.#names.set(table, fields);
  }

  realNames(table: string, columns: ColumnSchema[]): ColumnSchema[] {
    return namedAs(this.#names.get(table) ?? [], columns);
  }

  async close(): Promise<void> {
    // Taking each connection waits for an interrupted statement to end.
    for (const _ of this.connections) (await this.#acquire()).closeSync();
    this.instance.closeSync();
    await rm(this.scratch, { recursive: true, force: true });
  }

  /** A table spills to disk past the memory limit, and a result does not. */
  async *#pages(sql: string, options: QueryOptions): AsyncGenerator<Row[]> {
    const table = `memory.main.assay_result_${this.#results++}`;
    const create = `CREATE TABLE ${table} AS SELECT row_number() OVER () AS assay_place, * FROM (${sql}\n)`;
    const [[rows = 0n] = []] = await (await this.#use(options, (connection) => connection.run(create))).getRows();
    try {
      for (let start = 0; start < Number(rows); start += ROWS_IN_A_PAGE)
        yield* this.batches(
          `SELECT * EXCLUDE (assay_place) FROM ${table} WHERE assay_place > ${start} AND assay_place <= ${start + ROWS_IN_A_PAGE}`,
          options,
        );
    } finally {
      await this.rows(`DROP TABLE ${table}`, options.signal).catch(() => undefined);
    }
  }

  async #acquire(): Promise<DuckDBConnection> {
    return this.#idle.pop() ?? new Promise((take) => this.#waiting.push(take));
  }

  async #use<T>({ signal, onProgress }: QueryOptions, work: (connection: DuckDBConnection) => Promise<T>): Promise<T> {
    signal.throwIfAborted();
    const connection = await this.#acquire();
    // Polled, because an interrupt that comes just before the statement starts is forgotten.
    const poll = setInterval(() => {
      if (signal.aborted) connection.interrupt();
      else onProgress?.(Math.min(1, Math.max(0, connection.progress.percentage / 100)));
    }, POLL_MS);
    try {
      signal.throwIfAborted();
      return await work(connection);
    } finally {
      clearInterval(poll);
      const next = this.#waiting.shift();
      if (next) next(connection);
      else this.#idle.push(connection);
    }
  }
}
