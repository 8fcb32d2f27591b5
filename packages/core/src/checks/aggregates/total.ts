import type { Column, Metric, MetricValues } from "../../protocol/check.js";
import { aggregateOf } from "../../readings/deviation.js";
import { exactNumbers, needsRereading, surveyNumbers } from "../../readings/exact-values.js";
import { isExactNumber, toBig } from "../../values/exact-number.js";
import type { Measured } from "./numeric-aggregate.js";

const SUMS = { integer: "sumIntegers", decimal: "sumDecimals", float: "sum" };

/** Text is summed in its first scan, and again only if some number needs more digits than most do. */
export function totalMetrics(column: Column, _: unknown, earlier: MetricValues): Record<string, Metric> {
  const { kind, summable } = exactNumbers(column, earlier);
  return {
    ...surveyNumbers(column),
    [needsRereading(earlier) ? "wide_sum" : "sum"]: aggregateOf(SUMS[kind], summable),
  };
}

export function readTotal(values: MetricValues, column: Column): Measured {
  const total = needsRereading(values) ? values.wide_sum : values.sum;
  // Spark's answer to an overflow may be NULL.
  if (total === null) throw new Error("The sum has more digits than this engine's decimals hold");
  return {
    value: isExactNumber(total) ? toBig(total) : Number(total),
    fromFloats: exactNumbers(column, values).kind === "float",
  };
}
