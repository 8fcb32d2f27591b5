import * as expr from "../expr/build.js";
import type { Column, Metric, MetricValues } from "../protocol/check.js";
import type { Value } from "../protocol/table.js";
import { toBig } from "../values/exact-number.js";
import { asNumber } from "./number.js";
import { respelled } from "./respelled.js";
import { DIGITS_OF_A_DOUBLE } from "./text-number.js";

const ENDS = ["min", "max"] as const;

/** One digit of DECIMAL(38) is kept free, for a value that rounds up to the next power of ten. */
const EXACT_DIGITS = 37;

/** The least and greatest number of a column. Text is measured as doubles, and again exactly if any field needs it. */
export function numberExtremes(given: Column, earlier: MetricValues): Record<string, Metric> {
  const column = respelled(given, "number");
  const value = asNumber(column);
  const metrics: Record<string, Metric> = {};
  for (const fn of ENDS) metrics[fn] = { kind: "aggregate", fn, of: value, label: `${fn}(${column.name})` };
  if (column.type.kind !== "text") return metrics;

  const long = expr.compare(expr.call("length", column.expr), ">", expr.number(DIGITS_OF_A_DOUBLE));
  metrics.rounded = {
    kind: "count",
    where: expr.when(long, expr.compare(expr.call("toText", value), "<>", column.expr)),
  };
  for (const fn of earlier.rounded ? ENDS : []) {
    const nearest = earlier[fn];
    if (nearest === null || !Number.isFinite(Number(nearest))) continue;
    const { e: exponent } = toBig(Number(nearest));
    if (exponent >= EXACT_DIGITS || exponent < -DIGITS_OF_A_DOUBLE) continue;
    const scale = expr.number(EXACT_DIGITS - Math.max(exponent + 1, 0));
    const exact = expr.call("textToDecimal", column.expr, expr.number(EXACT_DIGITS + 1), scale);
    const of = expr.when(expr.compare(value, "=", expr.float(Number(nearest))), exact);
    metrics[`exact_${fn}`] = { kind: "aggregate", fn, of };
  }
  return metrics;
}

export const readNumberExtremes = (values: MetricValues): Record<"min" | "max", Value> => ({
  min: values.exact_min ?? values.min ?? null,
  max: values.exact_max ?? values.max ?? null,
});
