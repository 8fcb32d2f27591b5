import { quotient } from "../../values/exact-number.js";
import { aggregateOptions, defineNumericAggregate, steadied } from "./numeric-aggregate.js";
import { readTotal, totalMetrics } from "./total.js";

export const mean = defineNumericAggregate({
  type: "mean",
  description: "The mean of a column lies within inclusive bounds.",
  options: aggregateOptions,
  subject: () => "The mean",
  // From the sum, since each engine rounds a mean of decimals to its own number of places.
  metrics: totalMetrics,
  read(values, column) {
    const { value: total, fromFloats } = readTotal(values, column);
    if (typeof total === "number") return { value: total, fromFloats };
    const value = quotient(total, Number(values.count));
    if (fromFloats) return { value: steadied(value, column), fromFloats };
    return { value, shown: value.times(Number(values.count)).eq(total) ? undefined : value.toNumber(), fromFloats };
  },
});
