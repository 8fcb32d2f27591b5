import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";
import type { DataType } from "../protocol/table.js";
import type { Operand } from "./operand.js";

/** The check's own column, and the other table's. */
export type Pair = [Operand, Operand];

/** The operand as another type. Where `value` is NULL, `odd` says what was there: by default, text as it stands. */
export function readAs(
  operand: Operand,
  type: DataType,
  value: Expr,
  odd: Expr | undefined = operand.type.kind === "text" ? operand.expr : undefined,
): Operand {
  const { name, was } = operand;
  const read = odd ? expr.shared(value) : value;
  const lost = odd && expr.call("exactText", expr.when(expr.isNull(read), odd));
  const all = lost && operand.odd ? expr.call("coalesce", operand.odd, lost) : (lost ?? operand.odd);
  return { name, was, type, expr: read, odd: all, untyped: false, timezone: "UTC" };
}
