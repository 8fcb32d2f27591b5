import { aggregateOptions, defineNumericAggregate, steadied } from "./numeric-aggregate.js";
import { readTotal, totalMetrics } from "./total.js";

export const sum = defineNumericAggregate({
  type: "sum",
  description: "The sum of a column lies within inclusive bounds.",
  options: aggregateOptions,
  subject: () => "The sum",
  metrics: totalMetrics,
  read(values, column) {
    const { value, fromFloats } = readTotal(values, column);
    return { value: fromFloats ? steadied(value, column) : value, fromFloats };
  },
});
