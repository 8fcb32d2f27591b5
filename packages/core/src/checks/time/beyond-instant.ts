import * as expr from "../../expr/build.js";
import type { Expr } from "../../expr/expr.js";
import type { Column } from "../../protocol/check.js";
import { asInstant, isUnreadable } from "../../readings/time.js";

const [FIRST, LAST] = [Date.parse("0001-01-01T00:00:00Z"), Date.parse("9999-12-31T23:59:59Z")];

/** TRUE for a value on that side of a moment, which is in milliseconds since 1970, and for text that is no time. */
export function isBeyondInstant(column: Column, operator: "<" | ">", moment: number): Expr {
  const written = new Date(Math.min(Math.max(moment, FIRST), LAST)).toISOString().replace("T", " ").slice(0, -1);
  const instant = asInstant(column);
  return expr.or(expr.compare(instant, operator, expr.temporal("timestamp", written)), isUnreadable(column, instant));
}
