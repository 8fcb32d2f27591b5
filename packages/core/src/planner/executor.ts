import { isSourceError, messageOf, SourceError } from "../errors.js";
import type { Connection } from "../protocol/connector.js";
import type { Row } from "../protocol/table.js";

export interface Statement {
  sql: string;
  /** What it is for, in a few words. */
  purpose: string;
  /** Rows past this many are not fetched. */
  limit?: number;
  /** What the engine says it would read. */
  bytes?: number;
}

/** Settles as the work does, or rejects as soon as the signal aborts, even if a connector pays it no heed. */
export function untilAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort, { once: true });
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}

/** Runs statements on one connection, as many at once as it allows. */
export class Executor {
  /** Set once nothing more can be asked of this connection. */
  fatal: SourceError | undefined;
  #planned = 0;
  #finished = 0;
  readonly #running = new Map<Statement, number>();
  readonly #queue: (() => void)[] = [];
  #free: number;

  constructor(
    private readonly connection: Connection,
    private readonly signal: AbortSignal,
    private readonly onProgress?: (done: number, planned: number) => void,
  ) {
    this.#free = connection.concurrency ?? 1;
  }

  async run(statement: Statement): Promise<Row[]> {
    const { limit = Infinity } = statement;
    const rows: Row[] = [];
    await this.#inTurn(statement, false, (batch) => {
      for (const row of batch) if (rows.length < limit) rows.push(row);
      return rows.length < limit;
    });
    return rows;
  }

  /** For a result that may not fit in memory. */
  stream(statement: Statement, take: (batch: Row[]) => Promise<void>): Promise<void> {
    return this.#inTurn(statement, true, (batch) => (batch.length === 0 ? true : take(batch).then(() => true)));
  }

  /** Any call to the connection. It fails with a SourceError. */
  async attempt<T>(call: () => Promise<T>): Promise<T> {
    if (this.fatal) throw this.fatal;
    try {
      this.signal.throwIfAborted();
      return await untilAborted(call(), this.signal);
    } catch (thrown) {
      const cause: unknown = this.signal.aborted ? this.signal.reason : thrown;
      const error = isSourceError(cause) ? cause : new SourceError("query", messageOf(cause), { cause });
      if (error.kind === "stale" || error.kind === "connection") this.fatal ??= error;
      throw error;
    }
  }

  /** `take` says whether to go on. */
  async #inTurn(
    statement: Statement,
    isLarge: boolean,
    take: (batch: Row[]) => boolean | Promise<boolean>,
  ): Promise<void> {
    this.#planned++;
    if (this.#free > 0) this.#free--;
    else await new Promise<void>((start) => this.#queue.push(start));
    const onProgress = this.onProgress && ((share: number) => this.#report(statement, share));
    try {
      this.#report(statement, 0);
      await this.attempt(async () => {
        for await (const batch of this.connection.query(statement.sql, { signal: this.signal, onProgress, isLarge }))
          if (!(await take(batch))) break;
      });
    } finally {
      this.#finished++;
      this.#report(statement, undefined);
      const next = this.#queue.shift();
      if (next) next();
      else this.#free++;
    }
  }

  #report(statement: Statement, share: number | undefined): void {
    if (share === undefined) this.#running.delete(statement);
    else this.#running.set(statement, share);
    const done = [...this.#running.values()].reduce((sum, each) => sum + each, this.#finished);
    this.onProgress?.(done, this.#planned);
  }
}
