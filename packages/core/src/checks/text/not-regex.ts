import * as expr from "../../expr/build.js";
import { option } from "../../options/index.js";
import { defineTextCheck } from "./text-check.js";

export const notRegex = defineTextCheck({
  type: "not_regex",
  description: "No value matches a pattern anywhere.",
  options: option.object({ column: option.column(), pattern: option.pattern("A regular expression in RE2 syntax.") }),
  passes: (text, { pattern }) => expr.not(expr.matches(text, pattern)),
  fault: ({ pattern }) => `do match ${pattern}`,
  expected: ({ pattern }) => ({ pattern }),
});
