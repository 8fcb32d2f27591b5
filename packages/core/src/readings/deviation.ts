// Two passes, since a sum of squares cancels where values are large and close together, and SQLite has no stddev.
import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";
import type { Metric, MetricValues } from "../protocol/check.js";

export const aggregateOf = (fn: string, of: Expr): Metric => ({ kind: "aggregate", fn, of });

/** The mean may be rounded to beyond the values, and a constant column must differ from it by nothing. */
const pivotOf = ({ mean, least, greatest }: MetricValues): number =>
  Math.min(Math.max(Number(mean), Number(least)), Number(greatest));

export const extentMetrics = (floats: Expr): Record<string, Metric> => ({
  count: { kind: "count", where: expr.isNotNull(floats) },
  least: aggregateOf("min", floats),
  greatest: aggregateOf("max", floats),
});

export function deviationMetrics(floats: Expr, earlier: MetricValues): Record<string, Metric> {
  const first = { ...extentMetrics(floats), mean: aggregateOf("mean", floats) };
  if (!earlier.count || !Number.isFinite(pivotOf(earlier))) return first;
  const offset = expr.arithmetic(floats, "-", expr.float(pivotOf(earlier)));
  return { offsets: aggregateOf("sum", offset), squares: aggregateOf("sum", expr.arithmetic(offset, "*", offset)) };
}

/** The mean and the sample standard deviation of two values or more. They are NaN if any is infinite. */
export function readDeviation(values: MetricValues): { mean: number; deviation: number } {
  const [count, offsets, squares] = [Number(values.count), Number(values.offsets), Number(values.squares)];
  const variance = Math.max(0, squares - offsets ** 2 / count) / (count - 1);
  return { mean: pivotOf(values) + offsets / count, deviation: Math.sqrt(variance) };
}
