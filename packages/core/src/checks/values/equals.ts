import * as expr from "../../expr/build.js";
import { defineRowCheck } from "../define-check.js";
import { describeEquality, equalityOptions, expectedEquality, isEqual } from "./equality.js";

export const equals = defineRowCheck({
  type: "equals",
  description: "Every value equals a given one, perhaps within a tolerance.",
  options: equalityOptions,
  failingRows(options, { table }) {
    const column = table.column(options.column);
    return expr.and(expr.isNotNull(column.expr), expr.not(isEqual(column, options)));
  },
  fault: (options) => `are not ${describeEquality(options)}`,
  expected: expectedEquality,
});
