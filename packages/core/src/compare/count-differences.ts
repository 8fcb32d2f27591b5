import { MASK } from "../engine/masking.js";
import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";
import { toCount } from "../planner/count.js";
import type { Differences } from "../protocol/comparison.js";
import type { Row, Value } from "../protocol/table.js";
import { MOST_SEGMENTS } from "../segments/segment-keys.js";
import { formatCount } from "../values/exact-number.js";
import { cellOf, mapParts, shownValue } from "./operand.js";
import { isDiffering, isRepeated, oneIf, type PairedRows } from "./pair-rows.js";
import type { ComparisonPlan } from "./plan-comparison.js";
import { Stage } from "./stage.js";

/** One statement, with a row for each segment. */
export async function countDifferences(plan: ComparisonPlan, paired: PairedRows): Promise<Differences[]> {
  const { dialect, rounds } = plan.host;
  const stage = new Stage("sum");
  const segments = paired.key.slice(0, plan.segments).map((operand) => mapParts(operand, stage.groupBy));
  const sum = (value: Expr): ((row: Row) => number) => {
    const column = stage.select(expr.call("coalesce", expr.call("sum", value), expr.number(0)));
    return (row) => toCount(cellOf(row, column));
  };
  const [rows, otherRows, added] = [sum(paired.rows), sum(paired.otherRows), sum(paired.added)];
  const [removed, changed, unchanged] = [sum(paired.removed), sum(paired.changed), sum(paired.unchanged)];
  const [differing, repeated] = [sum(oneIf(isDiffering(paired))), sum(oneIf(isRepeated(paired)))];
  const columns = paired.values.map((value) => ({ name: value.pair[0].name, count: sum(value.changed) }));
  const only = paired.key.length === plan.segments ? paired.values[0] : undefined;
  const values = only?.pair.map((operand) => mapParts(operand, (part) => stage.select(expr.call("max", part))));

  const sql = dialect.limit(stage.sql(paired.relation, dialect), MOST_SEGMENTS + 1);
  const found = await rounds.query({ sql, purpose: "differences between two tables" });
  if (found.length > MOST_SEGMENTS) {
    const names = segments.map(({ name }) => name).join(", ");
    throw new Error(`${names} makes more than ${formatCount(MOST_SEGMENTS)} segments, which is the limit`);
  }
  if (found.length === 0 && segments.length === 0) throw new Error("The source gave no counts for the comparison");
  const parts = found.map((row): Differences => {
    const segment = segments.map((operand): [string, Value] => [operand.name, shownValue(row, operand)]);
    const shown = values?.map((operand) => (plan.masked.at(-1) ? MASK : shownValue(row, operand)));
    return {
      segment: segment.length > 1 ? Object.fromEntries(segment) : (segment[0]?.[1] ?? null),
      rows: rows(row),
      otherRows: otherRows(row),
      added: added(row),
      removed: removed(row),
      changed: changed(row),
      unchanged: unchanged(row),
      differingKeys: differing(row),
      repeatedKeys: plan.isKeyed ? repeated(row) : 0,
      changedColumns: columns.map(({ name, count }): [string, number] => [name, count(row)]).filter(([, n]) => n > 0),
      values: shown as [Value, Value] | undefined,
    };
  });
  // In one order on every engine.
  return parts.sort((a, b) => (JSON.stringify(a.segment) < JSON.stringify(b.segment) ? -1 : 1));
}
