import { option } from "../../options/index.js";
import { caseless, escaped, isAnyOf } from "../../patterns/any-of.js";
import { caseSensitive } from "../lists.js";
import { defineTextCheck } from "./text-check.js";

function verifyLike(pattern: string): string {
  if (pattern.replace(/\\./gs, "").endsWith("\\"))
    throw new Error(`${pattern} ends in a backslash. Write \\\\ for one`);
  return pattern;
}

/** An engine's own LIKE follows its collation, and each has its own default for escapes. */
const toRegex = (pattern: string, literal: (text: string) => string): string =>
  pattern.replace(/%+|\\?./gsu, (token) =>
    token.startsWith("%") ? "(?s:.*)" : token === "_" ? "(?s:.)" : literal(token.replace(/^\\/, "")),
  );

export const like = defineTextCheck({
  type: "like",
  description: "The whole of every value matches an SQL LIKE pattern.",
  options: option.object({
    column: option.column(),
    pattern: option.parsed("% is any text and _ is one character. A backslash makes the next one plain.", verifyLike),
    case_sensitive: caseSensitive,
  }),
  passes: (text, { pattern, case_sensitive = true }) =>
    isAnyOf(text, [toRegex(pattern, case_sensitive ? escaped : caseless)]),
  fault: ({ pattern }) => `are not like ${pattern}`,
  expected: ({ pattern }) => ({ pattern }),
});
