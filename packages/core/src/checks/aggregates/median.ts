import { aggregateOptions, defineNumericAggregate } from "./numeric-aggregate.js";
import { quantileMetrics, readQuantile } from "./quantile.js";

export const median = defineNumericAggregate({
  type: "median",
  description: "The median of a column lies within inclusive bounds.",
  options: aggregateOptions,
  subject: () => "The median",
  metrics: (column, _, earlier) => quantileMetrics(column, "0.5", earlier),
  read: (values, column) => readQuantile(values, column, "0.5"),
});
