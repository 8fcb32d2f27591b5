import * as expr from "../expr/build.js";
import type { Comparison, Expr } from "../expr/expr.js";
import type { Column } from "../protocol/check.js";
import { comparable } from "./comparable.js";
import { asFloat, asNumber } from "./number.js";
import { respelled } from "./respelled.js";
import { significantDigits, textAsFloat } from "./text-number.js";

const asDigits = (column: Column): Expr =>
  column.type.kind === "text" ? respelled(column, "number").expr : expr.call("toText", asNumber(column));

/** Doubles decide unless they are equal. The digits then do, as both numbers have one sign and all but the same size. */
function compareDigits(left: Expr, operator: Comparison, right: Expr): Expr {
  const [leftValue, rightValue] = [textAsFloat(left), textAsFloat(right)];
  const [leftDigits, rightDigits] = [significantDigits(left), significantDigits(right)];
  const startWith = (first: string, second: string): Expr =>
    expr.and(expr.matches(left, `^[^1-9]*${first}`), expr.matches(right, `^[^1-9]*${second}`));
  const isNegative = expr.or(expr.matches(left, "^[^0-9]*-"), expr.matches(right, "^[^0-9]*-"));
  const bySign = (size: number): Expr =>
    expr.compare(expr.cases([[isNegative, expr.number(-size)]], expr.number(size)), operator, expr.number(0));
  return expr.cases(
    [
      [
        expr.not(expr.call("isTrue", expr.compare(leftValue, "=", rightValue))),
        expr.compare(leftValue, operator, rightValue),
      ],
      [expr.compare(left, "=", right), expr.boolean(/^[<>]?=$/.test(operator))],
      [expr.compare(leftDigits, "=", rightDigits), expr.boolean(/^[<>]?=$/.test(operator))],
      // Across a power of ten, digits sort the wrong way round: 0.999… is below 1.
      [startWith("9", "1"), bySign(-1)],
      [startWith("1", "9"), bySign(1)],
      [expr.compare(leftDigits, "<", rightDigits), bySign(-1)],
    ],
    bySign(1),
  );
}

/** Compares two columns of numbers, exactly unless one holds floats. It is NULL where either has no number. */
export function compareNumberColumns(left: Column, operator: Comparison, right: Column): Expr {
  const types = [left.type, right.type];
  if (types.some((type) => type.kind === "float")) {
    const isNarrow = types.some((type) => type.kind === "float" && type.bits === 32);
    const read = (column: Column): Expr =>
      isNarrow && column.type.kind !== "float" ? expr.call("toFloat32", asFloat(column)) : asFloat(column);
    return expr.compare(read(left), operator, read(right));
  }
  const [leftValue, rightValue] = [asNumber(left), asNumber(right)];
  if (types.every((type) => type.kind !== "text")) {
    const [first, second] = comparable(left, right);
    if (first === left.expr && second === right.expr) return expr.compare(leftValue, operator, rightValue);
  }
  return compareDigits(asDigits(left), operator, asDigits(right));
}
