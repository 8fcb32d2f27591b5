// Engines' parsers disagree on NaN, trailing commas and repeated keys, and PostgreSQL's fails on bad text. So JSON is
// reduced with patterns: each string to S, each other scalar to V, and then the innermost brackets to V, level by level.
import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";
import type { Column } from "../protocol/check.js";
import { asText } from "./text.js";

/** Most values are this shallow, and are spared the other passes. */
const USUAL_DEPTH = 3;
const GREATEST_DEPTH = 30;

export const JSON_SPACE = "[ \\t\\n\\r]";

const STEPS: [pattern: string, by: string][] = [
  // Like S and V, the underscore may stand only in a string.
  ['\\\\(?:["\\\\/bfnrt]|u[0-9A-Fa-f]{4})|[SV]', "_"],
  ['"[^"\\\\\\x00-\\x1f]*"', "S"],
  ["true|false|null|-?(?:0|[1-9][0-9]*)(?:[.][0-9]+)?(?:[eE][+-]?[0-9]+)?", "V"],
  [`${JSON_SPACE}+`, ""],
];

const INNERMOST = "\\[(?:[SV](?:,[SV])*)?\\]|\\{(?:S:[SV](?:,S:[SV])*)?\\}";

const reduced = (tokens: Expr, levels: number): Expr =>
  levels === 0 ? tokens : expr.replaceMatches(reduced(tokens, levels - 1), INNERMOST, "V");

const isOneValue = (tokens: Expr): Expr => expr.matches(tokens, "^[SV]$");

/** Whether a value is JSON by RFC 8259, and NULL for NULL. */
export function isValidJson(column: Column): Expr {
  const text = asText(column);
  // The engine has parsed a column of its own JSON type, whose strings arrive here without their quotes.
  if (text.kind === "call" && text.fn === "jsonText" && text.args.length === 1)
    return expr.when(expr.isNotNull(text), expr.boolean(true));
  const tokens = STEPS.reduce((each, [pattern, by]) => expr.replaceMatches(each, pattern, by), text);
  return expr.shared(
    expr.withText("json", reduced(tokens, USUAL_DEPTH), (rest) =>
      expr.cases([[isOneValue(rest), expr.boolean(true)]], isOneValue(reduced(rest, GREATEST_DEPTH - USUAL_DEPTH))),
    ),
  );
}
