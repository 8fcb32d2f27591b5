import * as expr from "../../expr/build.js";
import { option } from "../../options/index.js";
import { WHITE_SPACE } from "../../patterns/white-space.js";
import { defineTextCheck } from "./text-check.js";

export const trimmed = defineTextCheck({
  type: "trimmed",
  description: "No value starts or ends with white space.",
  options: option.object({ column: option.column() }),
  passes: (text) => expr.not(expr.matches(text, `^[${WHITE_SPACE}]|[${WHITE_SPACE}]$`)),
  fault: () => "have white space at the start or the end",
});
