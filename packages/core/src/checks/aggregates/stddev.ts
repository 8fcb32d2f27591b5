import { deviationMetrics, readDeviation } from "../../readings/deviation.js";
import { asFloat } from "../../readings/number.js";
import { aggregateOptions, defineNumericAggregate, steadied } from "./numeric-aggregate.js";

export const stddev = defineNumericAggregate({
  type: "stddev",
  description: "The sample standard deviation of a column lies within inclusive bounds.",
  options: aggregateOptions,
  subject: () => "The standard deviation",
  metrics: (column, _, earlier) => deviationMetrics(asFloat(column), earlier),
  fewestValues: 2,
  read: (values, column) => ({ value: steadied(readDeviation(values).deviation, column), fromFloats: true }),
});
