import { option } from "../../options/index.js";
import { isOneOf } from "../../readings/one-of.js";
import { defineRowCheck } from "../define-check.js";
import { caseSensitive, describeList, expectedList, present, textsOf, verifyList } from "../lists.js";

export const rejectedValues = defineRowCheck({
  type: "rejected_values",
  description: "No value is one of a list.",
  options: option.object(
    {
      column: option.column(),
      values: option.list("The values refused, taken as typed.", option.value("A value.")),
      case_sensitive: caseSensitive,
    },
    verifyList,
  ),
  failingRows: ({ column, values, case_sensitive }, { table }) =>
    isOneOf(table.column(column), present(values), case_sensitive),
  fault: ({ values }) => `are one of ${describeList(textsOf(values), "rejected values")}`,
  expected: expectedList,
});
