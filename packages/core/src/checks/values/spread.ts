import type Big from "big.js";
import * as expr from "../../expr/build.js";
import type { Expr } from "../../expr/expr.js";
import type { Metric, MetricValues } from "../../protocol/check.js";
import { aggregateOf, deviationMetrics, readDeviation } from "../../readings/deviation.js";
import { aroundQuantiles, readQuantiles } from "../../readings/quantiles.js";
import { toBig } from "../../values/exact-number.js";

/** Values are outliers when they lie some multiple of `spread` below `low` or above `high`. */
export interface Spread {
  low: Big;
  high: Big;
  spread: number;
}

export interface Method {
  threshold: number;
  /** Of finite doubles that are not all the same. */
  metrics(floats: Expr, earlier: MetricValues): Record<string, Metric>;
  read(values: MetricValues): Spread;
}

/** In a normal distribution, the standard deviation is these times the median and the mean absolute deviation. */
const PER_MEDIAN_DEVIATION = 1.4826;
const PER_MEAN_DEVIATION = 1.2533;

const MIDDLE = ["0.5"];
const QUARTILES = ["0.25", "0.75"];

const medianOf = (values: MetricValues, name: string): Big =>
  readQuantiles(values[name], MIDDLE, Number(values.count))[0] as Big;

const zscore: Method = {
  threshold: 3,
  metrics: deviationMetrics,
  read(values) {
    const { mean, deviation } = readDeviation(values);
    if (!Number.isFinite(deviation))
      throw new Error("The values are too large for a z-score. Use the method mad or iqr");
    return { low: toBig(mean), high: toBig(mean), spread: deviation };
  },
};

const mad: Method = {
  threshold: 3.5,
  metrics(floats, earlier): Record<string, Metric> {
    if (!earlier.count) return {};
    if (!earlier.middle) return { middle: aroundQuantiles(floats, MIDDLE, Number(earlier.count)) };
    const distance = expr.call("abs", expr.arithmetic(floats, "-", expr.float(medianOf(earlier, "middle").toNumber())));
    return {
      distances: aroundQuantiles(distance, MIDDLE, Number(earlier.count)),
      mean_distance: aggregateOf("mean", distance),
    };
  },
  read(values) {
    // Where most values are one and the same, the median distance is 0, and would make outliers of all the others.
    const spread =
      medianOf(values, "distances").toNumber() * PER_MEDIAN_DEVIATION ||
      Number(values.mean_distance) * PER_MEAN_DEVIATION;
    return { low: medianOf(values, "middle"), high: medianOf(values, "middle"), spread };
  },
};

const iqr: Method = {
  threshold: 1.5,
  metrics: (floats, { count }): Record<string, Metric> =>
    count ? { quartiles: aroundQuantiles(floats, QUARTILES, Number(count)) } : {},
  read(values) {
    const [low, high] = readQuantiles(values.quartiles, QUARTILES, Number(values.count)) as [Big, Big];
    return { low, high, spread: high.minus(low).toNumber() };
  },
};

export const METHODS = { zscore, mad, iqr };
