import { option } from "../../options/index.js";
import type { Column, Metric, MetricValues } from "../../protocol/check.js";
import { exactNumbers, surveyNumbers } from "../../readings/exact-values.js";
import { aroundQuantiles, readQuantiles } from "../../readings/quantiles.js";
import { formatShare, type Share } from "../../values/share.js";
import { requireLimits } from "../limits.js";
import { defineNumericAggregate, limitFields, type Measured, steadied } from "./numeric-aggregate.js";

export function quantileMetrics(column: Column, share: Share, earlier: MetricValues): Record<string, Metric> {
  if (!earlier.count) return surveyNumbers(column);
  return { around: aroundQuantiles(exactNumbers(column, earlier).value, [share], Number(earlier.count)) };
}

export function readQuantile(values: MetricValues, column: Column, share: Share): Measured {
  const [value = Number.NaN] = readQuantiles(values.around, [share], Number(values.count));
  const isNarrow = column.type.kind === "float" && column.type.bits === 32;
  return {
    value: isNarrow ? steadied(value, column) : value,
    fromFloats: exactNumbers(column, values).kind === "float",
  };
}

export const quantile = defineNumericAggregate({
  type: "quantile",
  description: "A quantile of a column lies within inclusive bounds.",
  options: option.object(
    { column: option.column(), quantile: option.share("Which one, such as 0.95 or 95%.", "lower"), ...limitFields },
    requireLimits,
  ),
  subject: (options) => `The ${formatShare(options.quantile)} quantile`,
  metrics: (column, options, earlier) => quantileMetrics(column, options.quantile, earlier),
  read: (values, column, options) => readQuantile(values, column, options.quantile),
});
