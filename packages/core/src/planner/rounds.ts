import { isSourceError, SourceError } from "../errors.js";
import { structureKey } from "../expr/walk.js";
import type { Row, Value } from "../protocol/table.js";
import type { Dialect } from "../sql/dialect.js";
import { aggregateAlias } from "../sql/select-aggregates.js";
import { plural } from "../values/exact-number.js";
import type { Executor, Statement } from "./executor.js";
import { type Figure, selectFigures } from "./figure.js";
import { groupFigures, halves } from "./group-figures.js";

/** What a statement that `explain` only lists gives in place of rows. */
export const NOT_RUN = new SourceError("cancelled", "The statement was planned and not run");

interface Waiting<T> {
  /** Set for what later statements are built from. It runs first, and under `explain` too. */
  preparation: string | undefined;
  resolve(value: T): void;
  reject(error: unknown): void;
}

export type Rounds = Pick<RoundPlanner, "figure" | "query" | "hold">;

type WaitingFigure = Figure & Waiting<Value>;

/**
 * Checks ask for figures one at a time, as plain asynchronous code. A round starts when all of them are waiting, so
 * that what they asked for is planned together.
 */
export class RoundPlanner {
  #figures: WaitingFigure[] = [];
  #queries: (Statement & Waiting<Row[]>)[] = [];
  readonly #asked = new Map<string, Promise<unknown>>();
  #holds = 0;

  constructor(
    private readonly executor: Executor,
    private readonly dialect: Dialect,
    /** With this, statements are listed here, and only preparations run. */
    private readonly listed?: Statement[],
  ) {}

  figure(figure: Figure, preparation?: string): Promise<Value> {
    return this.#ask(structureKey([figure, preparation]), (waiting) => {
      // What the dialect cannot express fails here, alone, rather than in a shared statement.
      selectFigures([figure], this.dialect);
      this.#figures.push({ ...figure, ...waiting, preparation });
    });
  }

  query(statement: Statement): Promise<Row[]> {
    return this.#ask(statement.sql, (waiting) =>
      this.#queries.push({ ...statement, ...waiting, preparation: undefined }),
    );
  }

  /** Keeps the next round back until other work is done, after which its caller will ask for figures. */
  async hold<T>(work: Promise<T>): Promise<T> {
    this.#holds++;
    try {
      return await work;
    } finally {
      this.#holds--;
      this.#schedule();
    }
  }

  #ask<T>(key: string, enqueue: (waiting: Omit<Waiting<T>, "preparation">) => void): Promise<T> {
    if (!this.#asked.has(key)) {
      this.#asked.set(key, new Promise<T>((resolve, reject) => enqueue({ resolve, reject })));
      if (this.#figures.length + this.#queries.length === 1) this.#schedule();
    }
    return this.#asked.get(key) as Promise<T>;
  }

  #schedule(): void {
    setImmediate(() => {
      if (this.#holds === 0 && this.#figures.length + this.#queries.length > 0) void this.hold(this.#runRound());
    });
  }

  async #runRound(): Promise<void> {
    const preparing = this.#figures.some((figure) => figure.preparation);
    const figures = this.#figures.filter((figure) => !preparing || figure.preparation);
    this.#figures = this.#figures.filter((figure) => preparing && !figure.preparation);
    const queries = preparing ? [] : this.#queries.splice(0);
    await Promise.all([
      ...queries.map((query) => this.#run(query, false).then(query.resolve, query.reject)),
      ...groupFigures(figures, this.dialect).map((group) => this.#measure(group)),
    ]);
  }

  async #run({ sql, purpose, limit }: Statement, isPreparation: boolean): Promise<Row[]> {
    this.listed?.push({ sql, purpose });
    if (this.listed && !isPreparation) throw NOT_RUN;
    return this.executor.run({ sql, purpose, limit });
  }

  async #measure(group: WaitingFigure[]): Promise<void> {
    const preparations = [...new Set(group.flatMap((figure) => figure.preparation ?? []))];
    const purpose = `${preparations.join(", ") || plural(group.length, "metric")} of ${group[0]?.relation.schema.name}`;
    try {
      const rows = await this.#run({ sql: selectFigures(group, this.dialect), purpose }, preparations.length > 0);
      group.forEach((figure, index) => {
        const keys = figure.by?.keys.map((_, at) => at) ?? [];
        const read = (row: Row | undefined): (Value | undefined)[] =>
          [...keys, keys.length + index].map((at) => row?.[aggregateAlias(at)]);
        const values = figure.by ? rows.map(read) : read(rows[0]);
        if (values.flat().includes(undefined))
          figure.reject(new SourceError("source", "The source gave no value for a metric"));
        else figure.resolve((figure.by ? values : values[0]) as Value);
      });
    } catch (error) {
      // Only a fault of the SQL or the data can belong to some figures and not to others.
      const splits = group.length > 1 && (!isSourceError(error) || error.kind === "query");
      if (splits) for (const half of halves(group)) await this.#measure(half);
      else for (const figure of group) figure.reject(error);
    }
  }
}
