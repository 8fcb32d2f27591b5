import * as expr from "../expr/build.js";
import { option } from "../options/index.js";
import { isOneOf } from "../readings/one-of.js";
import { defineRowCheck } from "./define-check.js";
import { caseSensitive, describeList, expectedList, present, textsOf } from "./lists.js";

export const acceptedValues = defineRowCheck({
  type: "accepted_values",
  description: "Every value is one of a list.",
  options: option.object({
    column: option.column(),
    values: option.list("The values allowed, taken as typed.", option.value("A value.")),
    case_sensitive: caseSensitive,
  }),
  failingRows(options, { table }) {
    const column = table.column(options.column);
    const listed = isOneOf(column, present(options.values), options.case_sensitive);
    // With an empty list the test is a constant, which NULL would fail too.
    return listed.kind === "operator" ? expr.not(listed) : expr.and(expr.isNotNull(column.expr), expr.not(listed));
  },
  fault: ({ values }) => `are not one of ${describeList(textsOf(values), "accepted values")}`,
  expected: expectedList,
});
