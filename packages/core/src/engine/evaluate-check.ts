import type { Expr, Relation } from "../expr/expr.js";
import type { CheckContext, Metric, Table, Verdict } from "../protocol/check.js";
import type { Value } from "../protocol/table.js";
import type { CheckRule } from "../rules/project.js";
import { applyFilter, type BoundQuery, bindExpr, bindQuery } from "./bind-sql.js";
import { CheckTables } from "./check-table.js";
import { countQuery, countWhere, measure } from "./measure.js";
import { openDataset } from "./open-dataset.js";
import type { Session } from "./session.js";

const MOST_ROUNDS = 20;

/** A check whose names are resolved and whose SQL is vetted. */
export interface PreparedCheck {
  rule: CheckRule;
  /** The suite's rows, and those that the check's own filter keeps of them. */
  base: Relation;
  relation: Relation;
  context: CheckContext;
  tables: CheckTables;
  predicate?: Expr;
  query?: BoundQuery;
}

export interface JudgedCheck extends PreparedCheck {
  verdict: Verdict;
  rowCount: number;
  /** Null if the check has no notion of a failing row. */
  failingRows: number | null;
  measured: { name: string; metric: Metric; value: Value }[];
}

export async function prepareCheck(
  session: Session,
  rule: CheckRule,
  base: Relation,
  timezone: string,
): Promise<PreparedCheck> {
  const relation = await applyFilter(session, base, rule.filter, "check");
  const tables = new CheckTables(session);
  const references: Record<string, Table> = {};
  for (const [name, dataset] of Object.entries(rule.references)) {
    references[name] = tables.table(
      { schema: await openDataset(session, dataset), filters: [] },
      dataset.source.timezone,
    );
  }
  const context = { table: tables.table(relation, rule.timezone ?? timezone), references, now: session.settings.now };
  const prepared = { rule, base, relation, context, tables };

  if ([relation, ...Object.values(references)].some((table) => table.schema.spelling)) {
    await tables.spellings.surveyLikely(() => {
      rule.check.failingRows?.(rule.options, context);
      rule.check.metrics?.(rule.options, context, {});
    });
  }
  const failing = rule.check.failingRows?.(rule.options, context);
  if (failing?.kind === "query") return { ...prepared, query: await bindQuery(session, relation, failing.sql) };
  if (!failing && rule.check.level === "row")
    throw new Error(`${rule.check.type} is a row check, but names no failing rows`);
  return { ...prepared, predicate: failing && (await bindExpr(session, relation, failing)) };
}

export async function judgeCheck(session: Session, prepared: PreparedCheck): Promise<JudgedCheck> {
  const { rule, relation, context, predicate, query } = prepared;
  const { spellings } = prepared.tables;
  const [rowCount, failingRows, measured, advice] = await Promise.all([
    countWhere(session, relation),
    query ? countQuery(session, query) : predicate ? countWhere(session, relation, predicate) : null,
    measureInRounds(session, prepared),
    spellings.advice(),
    spellings.verify(),
    prepared.tables.verifyPaths(),
  ]);
  // Later rounds may have read more columns.
  await Promise.all([spellings.verify(), prepared.tables.verifyPaths()]);

  const values = Object.fromEntries(measured.map(({ name, value }) => [name, value]));
  const { hasBooleans } = session.dialect;
  const verdict = rule.check.judge(values, rule.options, {
    ...context,
    rowCount,
    failingRows: failingRows ?? 0,
    mostly: rule.mostly,
    hasBooleans,
  });
  if (!["pass", "violated", "skip"].includes(verdict?.outcome)) throw new Error(`${rule.check.type} gave no verdict`);
  const message = advice && failingRows ? `${verdict.message}. ${advice}` : verdict.message;
  return { ...prepared, verdict: { ...verdict, message }, rowCount, failingRows, measured };
}

async function measureInRounds(
  session: Session,
  { rule, relation, context }: PreparedCheck,
): Promise<JudgedCheck["measured"]> {
  const measured: JudgedCheck["measured"] = [];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const earlier = Object.fromEntries(measured.map(({ name, value }) => [name, value]));
    const wanted = Object.entries(rule.check.metrics?.(rule.options, context, earlier) ?? {});
    const fresh = wanted.filter(([name]) => !Object.hasOwn(earlier, name));
    if (fresh.length === 0) return measured;
    measured.push(
      ...(await Promise.all(
        fresh.map(async ([name, metric]) => ({ name, metric, value: await measure(session, relation, metric) })),
      )),
    );
  }
  throw new Error(`${rule.check.type} still asks for metrics after ${MOST_ROUNDS} rounds`);
}
