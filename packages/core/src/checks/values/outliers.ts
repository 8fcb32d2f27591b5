import * as expr from "../../expr/build.js";
import { option } from "../../options/index.js";
import type { MetricValues } from "../../protocol/check.js";
import { extentMetrics } from "../../readings/deviation.js";
import { asFloat, isNotANumber } from "../../readings/number.js";
import { toBig } from "../../values/exact-number.js";
import { defineRowCheck } from "../define-check.js";
import { METHODS, type Method } from "./spread.js";

interface Rule {
  method?: keyof typeof METHODS;
  threshold?: number | string;
}

/** A number beyond this stands for infinity on an engine that has none. */
const LARGEST = "1.7e308";

/** The digits of a spread that do not depend on the order in which floats were added. */
const STEADY_DIGITS = 12;

const methodOf = ({ method = "mad" }: Rule): Method => METHODS[method];

const varies = ({ least, greatest }: MetricValues): boolean => least !== greatest;

function fences(rule: Rule, values: MetricValues): { min: number; max: number } | undefined {
  if (!varies(values)) return undefined;
  const { low, high, spread } = methodOf(rule).read(values);
  const reach = toBig(spread)
    .prec(STEADY_DIGITS)
    .times(rule.threshold ?? methodOf(rule).threshold);
  return { min: low.minus(reach).toNumber(), max: high.plus(reach).toNumber() };
}

export const outliers = defineRowCheck({
  type: "outliers",
  description: "No number lies far from the others. A constant column has no outliers.",
  options: option.object(
    {
      column: option.column(),
      method: option.optional(option.oneOf("How far is measured. The default is mad.", ["zscore", "mad", "iqr"])),
      threshold: option.optional(
        option.number("How far is too far. The default is 3 for zscore, 3.5 for mad and 1.5 for iqr."),
      ),
    },
    ({ threshold = 1 }) => {
      if (toBig(threshold).lte(0)) throw new Error("the threshold is not above 0. Give one such as 3");
    },
  ),
  measuresFirst: true,
  metrics(options, { table }, earlier) {
    const value = asFloat(table.column(options.column));
    const finite = expr.when(expr.compare(expr.call("abs", value), "<", expr.float(LARGEST)), value);
    const isConstant = earlier.count !== undefined && !varies(earlier);
    return { ...extentMetrics(finite), ...(isConstant ? {} : methodOf(options).metrics(finite, earlier)) };
  },
  failingRows(options, { table }, values) {
    const column = table.column(options.column);
    const { min, max } = fences(options, values) ?? { min: `-${LARGEST}`, max: LARGEST };
    // As doubles, like the fences: an exact value may lie just beyond the double that stands for it.
    return expr.or(isNotANumber(column), expr.not(expr.between(asFloat(column), expr.float(min), expr.float(max))));
  },
  fault(options, values) {
    const { min, max } = fences(options, values) ?? {};
    const show = (fence: number): number => Number(fence.toPrecision(STEADY_DIGITS));
    return min === undefined || max === undefined
      ? "are not a finite number"
      : `are not a number from ${show(min)} to ${show(max)}`;
  },
});
