import { present, withOrigin } from "../engine/failing-samples.js";
import type { FoundRows } from "../engine/found-rows.js";
import { maskRow } from "../engine/masking.js";
import type { Session } from "../engine/session.js";
import * as expr from "../expr/build.js";
import type { Expr, Relation } from "../expr/expr.js";
import { toCount } from "../planner/count.js";
import type { CheckContext, Column } from "../protocol/check.js";
import type { ColumnSchema, Row } from "../protocol/table.js";
import { compareNumber, isNumeric } from "../readings/number.js";
import { isOneOf } from "../readings/one-of.js";
import { keyText, MOST_SEGMENTS, type SegmentKey } from "../segments/segment-keys.js";
import { narrow, selectRows } from "../sql/select.js";
import { isNumberText } from "../values/grammar.js";
import { parseTime } from "../values/time.js";
import { copySide, type Side } from "./copy-side.js";
import { groupSide } from "./group-side.js";
import { cellOf, flattened, mapParts, type Operand, shownValue } from "./operand.js";
import { Stage } from "./stage.js";
import { unmatchedRows } from "./unmatched-rows.js";

/** Samples are fetched by a list of keys, and some engines take only so long a condition. */
const MOST_SAMPLED_KEYS = 500;

function hasValue(given: Column, text: string): Expr {
  const column = flattened(given);
  const { kind } = column.type;
  if (isNumeric(column) && isNumberText(text)) return compareNumber(column, "=", text);
  const isListable = kind === "text" || kind === "boolean" || parseTime(text) !== undefined;
  if (isListable) return isOneOf(column, [{ text, plainNumber: false }]);
  // Such as NaN, or the zero date.
  const spellings = [text, text.replace("T", " ").replace(/Z$/, ""), text.replace(/Infinity/, "inf").toLowerCase()];
  return expr.isIn(expr.call("toText", column.expr), [...new Set(spellings)].map(expr.text));
}

/** The rows of a server whose keys are looked up in another engine. Each distinct key is sent once, with its count. */
export class SentKeys implements FoundRows {
  #counts: Promise<Map<string, number>> | undefined;

  constructor(
    private readonly session: Session,
    private readonly context: CheckContext,
    private readonly key: Column[],
    private readonly otherKeys: () => Promise<Side>,
  ) {}

  async count(): Promise<{ failingRows: number }> {
    return { failingRows: total(await this.#bySegment()) };
  }

  inSegment(key: SegmentKey): FoundRows {
    const count = async () => ({ failingRows: (await this.#bySegment()).get(JSON.stringify(key)) ?? 0 });
    return { count, sample: this.sample.bind(this), columns: this.columns.bind(this), each: this.each.bind(this) };
  }

  async countWhere(condition: Expr): Promise<number> {
    return total(await this.#count(narrow(this.context.table, condition)));
  }

  async sample(limit: number): Promise<Row[]> {
    const { session, key, context } = this;
    const missing = await this.#unmatched(await this.#grouped(context.table));
    const stage = new Stage("missing");
    const columns = missing.columns.slice(0, key.length).map((column) => mapParts(column, stage.groupBy));
    const { dialect, rounds } = missing.session;
    const listing = dialect.limit(
      `${stage.sql(missing.relation, dialect)} ORDER BY 1`,
      Math.min(limit, MOST_SAMPLED_KEYS),
    );
    const conditions = (await rounds.query({ sql: listing, purpose: "keys that have no match" })).map((row) =>
      expr.and(...columns.map((column, at) => hasValue(key[at] as Column, String(shownValue(row, column))))),
    );
    const rows = narrow(withOrigin(context.table), expr.or(...conditions));
    const sql = session.dialect.limit(selectRows(rows, { dialect: session.dialect, printed: false }), limit);
    return (await session.rounds.query({ sql, purpose: "failing rows", limit })).map((row) => this.#shown(row));
  }

  async columns(): Promise<ColumnSchema[]> {
    const { columns, masked } = this.context.table.schema;
    return columns.map(({ name, type }) => ({ name, type: masked?.includes(name) ? { kind: "text" } : type }));
  }

  /** Whole rows are sent only for this. */
  async each(take: (rows: Row[]) => Promise<void>): Promise<void> {
    const { session, relation, columns } = await this.#unmatched(this.#side(this.context.table, this.key), true);
    const stage = new Stage("failing");
    const whole = stage.select(columns.at(-1)?.expr as Expr);
    await session.executor.stream({ sql: stage.sql(relation, session.dialect), purpose: "every failing row" }, (rows) =>
      take(rows.map((row) => this.#shown(JSON.parse(String(cellOf(row, whole)))))),
    );
  }

  #shown(row: Row): Row {
    const { schema } = this.context.table;
    return maskRow(present(row, schema), schema);
  }

  #side(rows: Relation, columns: Operand[]): Side {
    const relation = narrow(rows, ...this.key.map((column) => expr.isNotNull(column.expr)));
    return { session: this.session, name: rows.schema.name, relation, columns };
  }

  /** Its columns are the key, the segment and the count. */
  #grouped(rows: Relation): Promise<Side> {
    const { table, segmentBy } = this.context;
    const segments = segmentBy
      .map(table.column)
      .map((column): Operand => ({ ...column, type: { kind: "text" }, expr: keyText(column) }));
    return groupSide(this.#side(rows, [...this.key, ...segments]));
  }

  async #unmatched(side: Side, withRows = false): Promise<Side> {
    const other = await this.otherKeys();
    const own = await copySide(side, other.session, withRows ? "rows" : "keys", withRows);
    const unmatched = unmatchedRows(own.columns.slice(0, this.key.length), other.relation, other.columns);
    return { ...own, relation: narrow(own.relation, unmatched) };
  }

  #bySegment(): Promise<Map<string, number>> {
    this.#counts ??= this.#count(this.context.table);
    return this.#counts;
  }

  async #count(rows: Relation): Promise<Map<string, number>> {
    const { session, relation, columns } = await this.#unmatched(await this.#grouped(rows));
    const stage = new Stage("missing");
    const segments = columns.slice(this.key.length, -1).map((column) => stage.groupBy(column.expr));
    const count = stage.select(expr.call("coalesce", expr.call("sum", columns.at(-1)?.expr as Expr), expr.number(0)));
    const sql = session.dialect.limit(stage.sql(relation, session.dialect), MOST_SEGMENTS + 1);
    const found = await session.rounds.query({ sql, purpose: "rows whose key has no match" });
    return new Map(
      found.map((row) => [JSON.stringify(segments.map((column) => cellOf(row, column))), toCount(cellOf(row, count))]),
    );
  }
}

const total = (counts: Map<string, number>): number => [...counts.values()].reduce((sum, count) => sum + count, 0);
