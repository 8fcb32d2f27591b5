import * as expr from "../../expr/build.js";
import { option } from "../../options/index.js";
import { defineTextCheck } from "./text-check.js";

export const letterCase = defineTextCheck({
  type: "letter_case",
  description: "No value has a letter in the other case.",
  options: option.object({
    column: option.column(),
    case: option.oneOf("The case of every letter.", ["upper", "lower"]),
  }),
  passes: (text, options) => expr.not(expr.matches(text, `[\\p{${options.case === "upper" ? "Ll" : "Lu"}}\\p{Lt}]`)),
  fault: (options) => `are not in ${options.case} case`,
  expected: (options) => ({ case: options.case }),
});
