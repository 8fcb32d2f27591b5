import * as expr from "../../expr/build.js";
import { option } from "../../options/index.js";
import { formatCount, plural, toBig } from "../../values/exact-number.js";
import { formatShare } from "../../values/share.js";
import { defineCheck } from "../define-check.js";

export const nullRate = defineCheck({
  type: "null_rate",
  description: "At most a given share of rows are NULL in the column.",
  level: "table",
  options: option.object({
    column: option.column(),
    max: option.share("The greatest share of rows that are NULL, such as 0.05 or 5%.", "upper"),
  }),
  comparisons: { "<": "max" },
  failingRows: ({ column }, { table }) => expr.isNull(table.column(column).expr),
  judge(_, { max }, { rowCount, failingRows }) {
    const expected = { max: Number(max) };
    if (rowCount === 0) return { outcome: "pass", message: "There are no rows to check", observed: 0, expected };
    return {
      outcome: toBig(max).times(rowCount).gte(failingRows) ? "pass" : "violated",
      message: `NULL in ${formatCount(failingRows)} of ${plural(rowCount, "row")} (at most ${formatShare(max)} may be)`,
      observed: failingRows / rowCount,
      expected,
    };
  },
});
