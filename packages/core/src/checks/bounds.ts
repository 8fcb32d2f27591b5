import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";
import type { Bound } from "../options/scalars.js";
import type { Column, Metric, MetricValues } from "../protocol/check.js";
import type { Value } from "../protocol/table.js";
import { numberExtremes, readNumberExtremes } from "../readings/extremes.js";
import { compareNumber, isNotANumber, isOutside } from "../readings/number.js";
import { asInstant, asTime, isUnreadable, showInstant, timeLiteral } from "../readings/time.js";
import { compareNumbers } from "../values/exact-number.js";

export interface Bounds {
  min?: Bound;
  max?: Bound;
}

export const NOUNS = { number: "a number", time: "a time of day", date: "a date", timestamp: "a timestamp" } as const;

export const kindOf = ({ min, max }: Bounds): Bound["kind"] => (min ?? max)?.kind ?? "number";

export const written = (bound: Bound): number | string => (bound.kind === "number" ? bound.value : bound.written);

export function verifyBounds({ min, max }: Bounds): void {
  if (!min && !max) throw new Error("it has no bounds. Give min, max or both");
  if (!min || !max) return;
  const family = (bound: Bound): string => bound.kind.replace("date", "timestamp");
  if (family(min) !== family(max))
    throw new Error(`min is ${NOUNS[min.kind]} and max is ${NOUNS[max.kind]}. Use one kind`);
  const reversed =
    min.kind === "number" || max.kind === "number"
      ? compareNumbers(min.value, max.value) > 0
      : min.zoned === max.zoned && min.kind === max.kind && min.value > max.value;
  if (reversed) throw new Error("min is above max, so nothing can pass. Put the smaller one in min");
}

export const asMoment = (column: Column, kind: Bound["kind"]): Expr =>
  kind === "time" ? asTime(column) : asInstant(column);

export const unreadable = (column: Column, kind: Bound["kind"]): Expr =>
  kind === "number" ? isNotANumber(column) : isUnreadable(column, asMoment(column, kind));

export function outside(column: Column, bounds: Bounds): Expr {
  const kind = kindOf(bounds);
  if (kind === "number") return isOutside(column, bounds.min?.value, bounds.max?.value);
  const beyond = (operator: "<" | ">", bound: Bound | undefined): Expr[] =>
    bound ? [compareBound(column, operator, bound)] : [];
  return expr.or(...beyond("<", bounds.min), ...beyond(">", bounds.max), unreadable(column, kind));
}

/** It says nothing of a value that is unreadable. */
export const compareBound = (column: Column, operator: "<" | "=" | ">", bound: Bound): Expr =>
  bound.kind === "number"
    ? compareNumber(column, operator, bound.value)
    : expr.compare(asMoment(column, bound.kind), operator, timeLiteral(bound, column.timezone));

export function extremeMetrics(column: Column, kind: Bound["kind"], earlier: MetricValues): Record<string, Metric> {
  if (kind === "number") return numberExtremes(column, earlier);
  const of = asMoment(column, kind);
  return { min: { kind: "aggregate", fn: "min", of }, max: { kind: "aggregate", fn: "max", of } };
}

export const readExtremes = (values: MetricValues, kind: Bound["kind"]): Record<"min" | "max", Value> =>
  kind === "number" ? readNumberExtremes(values) : { min: showInstant(values.min), max: showInstant(values.max) };

export const expectedBounds = ({ min, max }: Bounds): Record<string, Value> => ({
  ...(min && { min: written(min) }),
  ...(max && { max: written(max) }),
});
