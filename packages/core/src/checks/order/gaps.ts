import * as expr from "../../expr/build.js";
import type { Expr } from "../../expr/expr.js";
import { option } from "../../options/index.js";
import type { Column, FailingDerived, Table, Verdict } from "../../protocol/check.js";
import { plural } from "../../values/exact-number.js";
import { named, numbered, shownAs } from "./sort-keys.js";

export const groupByOption = option.optional(
  option.list("Columns whose every value has a series of its own.", option.column()),
);

/** The values that lie too far past the one before, and those that `reading` cannot read. */
export function gapsIn(
  table: Table,
  series: { column: Column; reading: Expr; groupBy: readonly string[] },
  isGap: (previous: Expr, value: Expr) => Expr,
): FailingDerived {
  const { column, reading } = series;
  const groups = series.groupBy.map(table.column);
  const keys = numbered(
    "group",
    groups.map((group) => group.expr),
  );
  const rows = table.derive({
    where: expr.isNotNull(column.expr),
    values: { value: column.expr, reading, ...keys },
    previous: { of: ["value", "reading"], orderBy: ["reading"], partitionBy: Object.keys(keys) },
  });
  return {
    kind: "derived",
    table: rows,
    where: expr.or(expr.isNull(named("reading")), isGap(named("previous_reading"), named("reading"))),
    show: { ...shownAs("group", groups), [column.name]: "value", [`previous ${column.name}`]: "previous_value" },
  };
}

/** `gap` ends "2 gaps …", and `kind` is what a value should be. */
export function judgeGaps(failing: number, unreadable: number, gap: string, kind: string): Verdict {
  const gaps = failing - unreadable;
  const found = `There ${gaps === 1 ? "is" : "are"} ${gaps === 0 ? "no gaps" : plural(gaps, "gap")} ${gap}`;
  const message = unreadable > 0 ? `${found}, and ${plural(unreadable, "value")} cannot be read as ${kind}` : found;
  return { outcome: failing === 0 ? "pass" : "violated", message, observed: gaps, expected: 0 };
}

export const unreadableIn = (column: Column, reading: Expr): Expr =>
  expr.and(expr.isNotNull(column.expr), expr.isNull(reading));
