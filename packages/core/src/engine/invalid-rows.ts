import * as expr from "../expr/build.js";
import type { Expr, Relation } from "../expr/expr.js";
import { contains } from "../expr/walk.js";
import { countRows } from "../planner/count.js";
import { failsAt } from "../results/status.js";
import type { CheckRule } from "../rules/project.js";
import { inOrder } from "../sql/select.js";
import type { JudgedCheck, PreparedCheck } from "./evaluate-check.js";
import type { Session } from "./session.js";

export const makesRowsInvalid = (rule: CheckRule): boolean => rule.check.level === "row" && failsAt(rule.severity);

/** TRUE for those of the suite's rows that fail the check. */
export function failsCheck({ base, relation, predicate }: PreparedCheck): Expr {
  if (!predicate) throw new Error("The check's failing rows are not rows of its table");
  return expr.when(
    inOrder(relation.filters.slice(base.filters.length)),
    predicate.kind === "literal" ? predicate : expr.shared(predicate),
  );
}

const countFailing = (session: Session, rows: Relation, checks: PreparedCheck[]): Promise<number> =>
  countRows(session.rounds, rows, expr.or(...checks.map(failsCheck)));

/**
 * Starts counting the rows that break any check, and returns the function that finishes once the checks are judged.
 * Where scans are costly it rides along with the first. Elsewhere it waits, since most runs turn out not to need it.
 */
export function countInvalidRows(
  session: Session,
  rows: Relation,
  prepared: PreparedCheck[],
): (judged: JudgedCheck[]) => Promise<number> {
  const { storage } = rows.schema;
  const needsOwnScan = (predicate: Expr): boolean =>
    contains(predicate, "duplicated") || (storage !== "text" && contains(predicate, "member"));
  const plain = prepared.filter(
    ({ rule, predicate }) => makesRowsInvalid(rule) && predicate && !needsOwnScan(predicate),
  );
  const ridesAlong = (storage === "text" || storage === "billed") && plain.length > 1;
  const early = ridesAlong ? countFailing(session, rows, plain).catch(() => undefined) : undefined;

  return async (judged) => {
    const failing = judged.filter(({ rule, failingRows }) => makesRowsInvalid(rule) && failingRows);
    if (failing.length < 2) return failing[0]?.failingRows ?? 0;
    const [sent, another] = failing.filter((check) => check.found);
    if (another) throw new Error("Rows fail more than one check against another engine, and may be the same rows");
    if (sent?.found?.countWhere) {
      const rest = failing.filter((check) => check !== sent);
      const passesRest = expr.compare(
        expr.cases([[expr.or(...rest.map(failsCheck)), expr.number(1)]], expr.number(0)),
        "=",
        expr.number(0),
      );
      const [here, there] = await Promise.all([countFailing(session, rows, rest), sent.found.countWhere(passesRest)]);
      return here + there;
    }
    const covered = failing.every(({ rule, predicate }) =>
      plain.some((check) => check.rule === rule && check.predicate === predicate),
    );
    return (covered ? await early : undefined) ?? countFailing(session, rows, failing);
  };
}
