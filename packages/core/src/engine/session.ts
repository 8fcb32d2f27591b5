import { Executor, type Statement } from "../planner/executor.js";
import { Rounds } from "../planner/rounds.js";
import type { Connection } from "../protocol/connector.js";
import type { TableSchema } from "../protocol/table.js";
import type { Source } from "../rules/project.js";
import type { Spellings } from "../spelling/spellings.js";
import type { Dialect } from "../sql/dialect.js";

export interface SessionSettings {
  signal: AbortSignal;
  now: Date;
  /** The most failing rows to show for a check. With 0, no value of a row is shown at all. */
  samples: number;
  target: string | undefined;
  redact(text: string): string;
  onProgress?: (done: number, planned: number) => void;
  /** For `explain`: statements are listed here rather than run. */
  listed?: Statement[];
}

/** One attempt at all the suites of one source. What it measures is shared between them. */
export class Session {
  readonly executor: Executor;
  readonly rounds: Rounds;
  readonly dialect: Dialect;
  /** By table, what was detected in the files that SQL on it names. */
  readonly notes = new Map<TableSchema, string[]>();
  readonly tables = new Map<string, Promise<TableSchema>>();

  constructor(
    readonly source: Source,
    readonly connection: Connection,
    readonly settings: SessionSettings,
    readonly spellings: Spellings,
  ) {
    this.dialect = source.connector.dialect;
    this.executor = new Executor(connection, settings.signal, settings.onProgress);
    this.rounds = new Rounds(this.executor, this.dialect, settings.listed);
  }

  /** A call to the connection that measures nothing. The next round waits for it. */
  ask<T>(call: (signal: AbortSignal) => Promise<T>): Promise<T> {
    return this.rounds.hold(this.executor.attempt(() => call(this.settings.signal)));
  }
}
