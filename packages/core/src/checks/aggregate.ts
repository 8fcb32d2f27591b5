import { option } from "../options/index.js";
import { isExactNumber } from "../values/exact-number.js";
import { defineCheck } from "./define-check.js";
import { hasLimits, judgeLimits, verifyLimits } from "./limits.js";

export const aggregate = defineCheck({
  type: "aggregate",
  description: "Any SQL aggregate lies within bounds.",
  level: "table",
  needsAllRows: true,
  options: option.object(
    {
      expression: option.sql("An aggregate in the SQL of the source's engine, such as sum(price * quantity)."),
      min: option.optional(option.number("The least number allowed.")),
      max: option.optional(option.number("The greatest number allowed.")),
      equals: option.optional(option.number("The exact number.")),
    },
    (options) => {
      if (!hasLimits(options)) throw new Error("it has no bounds. Give min, max or equals");
      verifyLimits(options);
    },
  ),
  metrics: ({ expression, min, max, equals }) => ({
    value: {
      kind: "sql",
      sql: expression,
      label: expression,
      bounds: [min, max, equals].filter((bound) => bound !== undefined),
    },
  }),
  judge({ value }, options, { rowCount }) {
    if (value === null && rowCount === 0) return { outcome: "skip", message: "There are no rows to measure" };
    if (value === null)
      return { outcome: "skip", message: `${options.expression.trim()} is NULL, so there is nothing to judge` };
    if (value === "NaN")
      return { outcome: "violated", message: `${options.expression.trim()} is NaN`, observed: value };
    if (!isExactNumber(value))
      throw new Error("The aggregate must give a finite number to compare with min, max or equals");
    return judgeLimits(options.expression.trim(), value, options);
  },
});
