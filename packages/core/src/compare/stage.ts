import type { Expr, Relation } from "../expr/expr.js";
import type { Dialect } from "../sql/dialect.js";
import { selectRows, selectValues } from "../sql/select.js";
import { aggregateAlias, selectAggregates } from "../sql/select-aggregates.js";

/** A query as a table. `select` gives it to run, or to print. */
export const relationOf = (name: string, select: (printed: boolean) => string): Relation => ({
  schema: { name, sql: `(${select(false)})`, printedSql: `(${select(true)})`, columns: [], storage: "billed" },
  filters: [],
});

/** One SELECT of a query that has several, each on the one before. What is put in comes back as the next one's column. */
export class Stage {
  readonly #values: Record<string, Expr> = {};
  readonly #keys: number[] = [];
  #count = 0;

  constructor(private readonly name: string) {}

  readonly select = (value: Expr): Expr => {
    const name = `${this.name}_${this.#count++}`;
    this.#values[name] = value;
    return { kind: "column", name };
  };

  readonly groupBy = (value: Expr): Expr => {
    this.#keys.push(this.#count + 1);
    return this.select(value);
  };

  sql(from: Relation, dialect: Dialect, printed = false): string {
    const target = { dialect, printed };
    const groupBy = this.#keys.length > 0 ? ` GROUP BY ${this.#keys.join(", ")}` : "";
    if (printed || from.schema.storage !== "text") return `${selectValues(from, this.#values, target)}${groupBy}`;
    // This form reads a field once, however many values need it.
    const inner = selectAggregates(from, Object.values(this.#values), target);
    const items = Object.keys(this.#values).map((name, at) => [aggregateAlias(at), name].map(dialect.quoteName));
    return `SELECT ${items.map((item) => item.join(" AS ")).join(", ")} FROM (${inner}${groupBy}) AS assay_read`;
  }

  /** The table's own columns, and these after them. */
  beside(from: Relation, dialect: Dialect): string {
    return selectRows(from, { dialect, printed: false }, this.#values);
  }

  from(from: Relation, dialect: Dialect): Relation {
    return relationOf(`assay_${this.name}`, (printed) => this.sql(from, dialect, printed));
  }
}
