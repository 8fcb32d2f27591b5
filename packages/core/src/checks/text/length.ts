import * as expr from "../../expr/build.js";
import { option } from "../../options/index.js";
import { expectedLimits, requireLimits } from "../limits.js";
import { defineTextCheck } from "./text-check.js";

export const length = defineTextCheck({
  type: "length",
  description: "Every value has a number of characters within inclusive bounds.",
  options: option.object(
    {
      column: option.column(),
      min: option.optional(option.count("The fewest characters allowed.")),
      max: option.optional(option.count("The most characters allowed.")),
      equals: option.optional(option.count("The exact number of characters.")),
    },
    requireLimits,
  ),
  comparisons: { ">": "min", "<": "max" },
  passes(text, { equals, min = equals ?? 0, max = equals }) {
    const count = expr.call("length", text);
    return max === undefined
      ? expr.compare(count, ">=", expr.number(min))
      : expr.between(count, expr.number(min), expr.number(max));
  },
  fault({ equals, min, max }) {
    const wanted =
      equals ?? (min === undefined ? `at most ${max}` : max === undefined ? `at least ${min}` : `${min} to ${max}`);
    return `do not have a length of ${wanted}`;
  },
  expected: expectedLimits,
});
