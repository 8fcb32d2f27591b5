import * as expr from "../../expr/build.js";
import { option } from "../../options/index.js";
import type { ListedValue } from "../../options/scalars.js";
import type { Metric } from "../../protocol/check.js";
import { aggregateOf } from "../../readings/deviation.js";
import { isOneOf } from "../../readings/one-of.js";
import { defineCheck } from "../define-check.js";
import { caseSensitive, describeList, expectedList, present, shownValue, textsOf, verifyList } from "../lists.js";

export const containsValues = defineCheck({
  type: "contains_values",
  description: "Each value of a list occurs in the column.",
  level: "table",
  needsAllRows: true,
  options: option.object(
    {
      column: option.column(),
      values: option.list("The values that must occur, taken as typed.", option.value("A value.")),
      case_sensitive: caseSensitive,
    },
    verifyList,
  ),
  metrics(options, { table }) {
    const column = table.column(options.column);
    // As aggregates, which share a statement where each count would get its own.
    const found = (value: ListedValue): Metric =>
      aggregateOf("count", expr.cases([[isOneOf(column, [value], options.case_sensitive), expr.number(1)]]));
    return Object.fromEntries(present(options.values).map((value, index) => [`rows_${index}`, found(value)]));
  },
  judge(counts, options) {
    const missing = present(options.values).filter((_, index) => !(Number(counts[`rows_${index}`]) > 0));
    return {
      outcome: missing.length > 0 ? "violated" : "pass",
      message:
        missing.length > 0
          ? `No row has any of ${describeList(textsOf(missing), "missing values")}`
          : "Each value occurs",
      observed: { missing: missing.map(shownValue) },
      expected: expectedList(options),
    };
  },
});
