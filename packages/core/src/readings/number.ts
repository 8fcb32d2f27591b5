import Big from "big.js";
import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";
import type { Column } from "../protocol/check.js";
import { toBig } from "../values/exact-number.js";
import { respelled } from "./respelled.js";
import { compareText, textAsFloat, textIsOutside } from "./text-number.js";

/** Digits of the largest 128-bit integer. */
const WIDEST_INTEGER = 39;

const LARGEST_FLOAT32 = 3.4028234e38;

export const isNumeric = ({ type }: Column): boolean =>
  type.kind === "integer" || type.kind === "decimal" || type.kind === "float";

export function isNaNIn({ type, expr: value }: Pick<Column, "type" | "expr">): Expr {
  const canHold = type.kind === "float" || (type.kind === "decimal" && type.nan === true);
  return canHold ? expr.call("isNaN", value) : expr.boolean(false);
}

/** A column's numbers, for an aggregate. NaN and text that is no number are NULL. */
export function asNumber(column: Column): Expr {
  if (column.type.kind === "text") return textAsFloat(respelled(column, "number").expr);
  if (!isNumeric(column)) throw new Error(`Column ${column.name} holds ${column.type.kind} values, not numbers`);
  return expr.when(expr.not(isNaNIn(column)), column.expr);
}

/** As `asNumber`, in doubles whatever the column's type. */
export const asFloat = (column: Column): Expr =>
  column.type.kind === "text" ? asNumber(column) : expr.call("toFloat", asNumber(column));

/** TRUE for a value that is present and is no number: NaN, or text outside the grammar. */
export const isNotANumber = (column: Column): Expr =>
  column.type.kind === "text" ? expr.and(expr.isNotNull(column.expr), expr.isNull(asNumber(column))) : isNaNIn(column);

/** Compares exactly, however many digits either side has. It says nothing of values that are no number. */
export function compareNumber(column: Column, operator: "<" | "=" | ">", bound: number | string): Expr {
  const exact = toBig(bound);
  const { type } = column;
  if (type.kind === "text") return compareText(respelled(column, "number").expr, operator, exact);
  if (type.kind === "float") {
    // The 0.1 of a rule means the 0.1 that a column of this width stores.
    const narrow = type.bits === 32 && exact.abs().lt(LARGEST_FLOAT32);
    const literal = expr.float(exact.toString());
    return expr.compare(column.expr, operator, narrow ? expr.call("toFloat32", literal) : literal);
  }
  if (type.kind !== "integer" && type.kind !== "decimal") {
    throw new Error(`Column ${column.name} holds ${type.kind} values, which cannot be compared with a number`);
  }

  // Engines round or overflow on a literal that the column's type cannot hold, so it is fitted to the type here.
  const { precision, scale } = type.kind === "decimal" ? type : { precision: WIDEST_INTEGER, scale: 0 };
  const awayFromZero = (operator === "<") === exact.s > 0;
  const fitted = scale === undefined ? exact : exact.round(scale, awayFromZero ? Big.roundUp : Big.roundDown);
  if (precision !== undefined && fitted.abs().gte(new Big(10).pow(precision - (scale ?? 0)))) {
    return operator === (exact.s > 0 ? "<" : ">") ? expr.isNotNull(column.expr) : expr.boolean(false);
  }
  if (operator === "=" && !fitted.eq(exact)) return expr.boolean(false);
  // Beside a plain integer, Spark makes room for its 20 digits by rounding off the column's last ones.
  return expr.compare(column.expr, operator, expr.number(fitted.toFixed((scale ?? 0) > 18 ? scale : undefined)));
}

/** TRUE for a value that is present and is beyond an inclusive bound, or is no number. */
export function isOutside(column: Column, min: number | string | undefined, max: number | string | undefined): Expr {
  const limits = (
    [
      ["<", min],
      [">", max],
    ] as const
  ).flatMap(([operator, bound]) => (bound === undefined ? [] : [{ operator, bound: toBig(bound) }]));
  if (column.type.kind === "text") return textIsOutside(respelled(column, "number").expr, limits);
  return expr.or(
    ...limits.map(({ operator, bound }) => compareNumber(column, operator, bound.toString())),
    isNaNIn(column),
  );
}
