import * as expr from "../../expr/build.js";
import { option } from "../../options/index.js";
import { expectedBounds, kindOf, NOUNS, outside, unreadable, verifyBounds, written } from "../bounds.js";
import { defineRowCheck } from "../define-check.js";

export const notInRange = defineRowCheck({
  type: "not_in_range",
  description: "No number, date or time lies within inclusive bounds.",
  options: option.object(
    {
      column: option.column(),
      min: option.bound("The least value refused."),
      max: option.bound("The greatest value refused."),
      timezone: option.optional(option.timezone()),
    },
    verifyBounds,
  ),
  failingRows(options, { table }) {
    const column = table.column(options.column);
    const isInside = expr.and(expr.isNotNull(column.expr), expr.not(expr.call("isTrue", outside(column, options))));
    return expr.or(unreadable(column, kindOf(options)), isInside);
  },
  fault: ({ min, max }) => `are from ${written(min)} to ${written(max)}, or not ${NOUNS[min.kind]}`,
  expected: expectedBounds,
});
