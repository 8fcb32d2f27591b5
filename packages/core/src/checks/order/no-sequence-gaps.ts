import * as expr from "../../expr/build.js";
import { option } from "../../options/index.js";
import { defineCheck } from "../define-check.js";
import { gapsIn, groupByOption, judgeGaps, unreadableIn } from "./gaps.js";
import { asWhole } from "./sort-keys.js";

export const noSequenceGaps = defineCheck({
  type: "no_sequence_gaps",
  description: "No whole number is missing between a column's least and its greatest.",
  level: "table",
  needsAllRows: true,
  options: option.object(
    {
      column: option.column(),
      step: option.optional(option.count("The greatest step allowed from one value to the next. The default is 1.")),
      group_by: groupByOption,
    },
    ({ step }) => {
      if (step === 0) throw new Error("a step of 0 allows only one value. Give 1 or more");
    },
  ),
  metrics(options, { table }) {
    const column = table.column(options.column);
    return { unreadable: { kind: "count", where: unreadableIn(column, asWhole(column)) } };
  },
  failingRows({ column: name, step = 1, group_by = [] }, { table }) {
    const column = table.column(name);
    return gapsIn(table, { column, reading: asWhole(column), groupBy: group_by }, (previous, value) =>
      expr.compare(expr.arithmetic(value, "-", previous), ">", expr.number(step)),
    );
  },
  judge: ({ unreadable }, { step = 1 }, { failingRows }) =>
    judgeGaps(
      failingRows,
      Number(unreadable),
      step === 1 ? "in the sequence" : `of more than ${step}`,
      "a whole number",
    ),
});
