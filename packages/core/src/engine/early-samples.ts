import * as expr from "../expr/build.js";
import type { Expr, Relation } from "../expr/expr.js";
import { contains, nodesOf } from "../expr/walk.js";
import type { Row } from "../protocol/table.js";
import { hasFunction } from "../sql/compile-expr.js";
import { sqlNameOf } from "../sql/select.js";
import type { PreparedCheck } from "./evaluate-check.js";
import { failsCheck } from "./invalid-rows.js";
import type { Session } from "./session.js";

/** Below this, parsing the file again is quick, and gives the rows in their order. */
const FEWEST_ROWS = 200_000;
const MOST_KEPT = 1000;

/** Some failing rows of a check, which may be too few. */
export type EarlySamples = (check: PreparedCheck) => Promise<Row[]>;

/** Where a large text file's checks read most of its columns anyway, their scan keeps some failing rows, which spares another. */
export function keepSamples(
  { rounds, dialect, settings }: Session,
  rows: Relation,
  prepared: PreparedCheck[],
): EarlySamples | undefined {
  const { storage, estimatedRows = 0, columns, traced } = rows.schema;
  if (
    storage !== "text" ||
    estimatedRows < FEWEST_ROWS ||
    traced ||
    settings.samples === 0 ||
    !hasFunction(dialect, "leastRows")
  )
    return undefined;
  const checks = prepared.filter(
    ({ rule, base, predicate }) =>
      base === rows &&
      rule.check.level === "row" &&
      !rule.mostly &&
      predicate &&
      !contains(predicate, "duplicated", "member"),
  );
  const nodes = checks.flatMap((check) => [...nodesOf(failsCheck(check))]);
  const read = new Set(nodes.flatMap((node) => (node.kind === "column" ? node.name : [])));
  if (read.size * 3 < columns.length * 2) return undefined;

  const names = columns.map(sqlNameOf);
  const flags = checks.map((check) => expr.when(failsCheck(check), expr.text("fails")));
  const row = expr.call("textsAsJson", ...names.map((name): Expr => ({ kind: "column", name })), ...flags);
  const of = expr.when(expr.shared(expr.or(...checks.map(failsCheck))), row);
  const kept = rounds
    .figure({ relation: rows, measure: { fn: "leastRows", of, parameters: [expr.number(MOST_KEPT)] } })
    .then(
      (texts) => ((texts ?? []) as string[]).map((text): (string | null)[] => JSON.parse(text)),
      () => [],
    );
  return async ({ predicate, rule }) => {
    const at = checks.findIndex((check) => check.rule === rule && check.predicate === predicate);
    const failing = at === -1 ? [] : (await kept).filter((values) => values[names.length + at] !== null);
    return failing
      .slice(0, settings.samples)
      .map((values) => Object.fromEntries(names.map((name, index) => [name, values[index] ?? null])));
  };
}
