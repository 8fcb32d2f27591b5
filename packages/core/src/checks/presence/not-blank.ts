import * as expr from "../../expr/build.js";
import { option } from "../../options/index.js";
import { WHITE_SPACE } from "../../patterns/white-space.js";
import { defineRowCheck } from "../define-check.js";

export const notBlank = defineRowCheck({
  type: "not_blank",
  description: "Every row has a value with more than white space in it. NULL fails.",
  options: option.object({ column: option.column() }),
  failingRows(options, { table }) {
    const { expr: value, type } = table.column(options.column);
    const isBlank = type.kind === "text" ? [expr.not(expr.matches(value, `[^${WHITE_SPACE}]`))] : [];
    return expr.or(expr.isNull(value), ...isBlank);
  },
  fault: () => "are NULL, empty or blank",
});
