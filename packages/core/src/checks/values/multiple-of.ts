import * as expr from "../../expr/build.js";
import type { Expr } from "../../expr/expr.js";
import { option } from "../../options/index.js";
import type { Column } from "../../protocol/check.js";
import { remainder } from "../../readings/check-digits.js";
import { asFloat, asNumber } from "../../readings/number.js";
import { respelled } from "../../readings/respelled.js";
import { DIGITS_OF_A_DOUBLE } from "../../readings/text-number.js";
import { toBig } from "../../values/exact-number.js";
import { decimalGrammar } from "../../values/grammar.js";
import { defineRowCheck } from "../define-check.js";

const LARGEST_STEP = 1e9;
const MOST_DECIMALS = 15;
const LONGEST = 75;

/** The factor is `step` units of its last decimal place. */
function split(factor: number | string): { decimals: number; step: number } {
  const decimals = toBig(factor).toFixed().split(".")[1]?.length ?? 0;
  return { decimals, step: toBig(factor).times(`1e${decimals}`).toNumber() };
}

function verifyFactor({ factor }: { factor: number | string }): void {
  const { decimals, step } = split(factor);
  if (step <= 0 || step > LARGEST_STEP || decimals > MOST_DECIMALS)
    throw new Error(
      "the factor is out of range. Give one above 0 and up to 1e9, with at most 9 digits and 15 decimals",
    );
}

/** Whether a float is the one nearest to a multiple. It is NULL where the float is too coarse to tell. */
function floatIsMultiple(column: Column, factor: number | string): Expr {
  const { decimals, step } = split(factor);
  const [value, unit] = [asFloat(column), expr.float(`1e${decimals}`)];
  const units = expr.call(
    "toInteger",
    expr.call("floor", expr.sum([expr.arithmetic(value, "*", unit), expr.float(0.5)])),
  );
  const nearest = expr.call("divide", expr.call("toFloat", units), unit);
  const isNarrow = column.type.kind === "float" && column.type.bits === 32;
  return expr.when(
    expr.compare(expr.call("abs", value), "<", expr.float(`1e${DIGITS_OF_A_DOUBLE - decimals}`)),
    expr.and(
      expr.compare(isNarrow ? expr.call("toFloat32", nearest) : nearest, "=", isNarrow ? column.expr : value),
      expr.compare(expr.call("mod", units, expr.number(step)), "=", expr.number(0)),
    ),
  );
}

/** By its digits, since engines take the remainder of wide decimals in floats. */
function textIsMultiple(text: Expr, factor: number | string): Expr {
  const { decimals, step } = split(factor);
  const fits = expr.matches(text, decimalGrammar(LONGEST, decimals));
  if (step === 1) return fits;
  const fraction = expr.replaceMatches(text, "^[^.]+|[^0-9]", "");
  const digits = expr.call(
    "concat",
    expr.replaceMatches(text, "^[^1-9.]+|[.][^.]*|[^0-9]", ""),
    expr.substring(expr.call("concat", fraction, expr.text("0".repeat(MOST_DECIMALS))), 1, decimals),
  );
  return expr.when(fits, expr.compare(remainder(digits, step, LONGEST), "=", expr.number(0)));
}

function isMultiple(column: Column, factor: number | string): Expr {
  const { kind } = column.type;
  if (kind === "integer" && split(factor).decimals === 0)
    return expr.compare(expr.call("mod", column.expr, expr.number(factor)), "=", expr.number(0));
  if (kind === "float") return floatIsMultiple(column, factor);
  const text = kind === "text" ? respelled(column, "number").expr : expr.call("toText", asNumber(column));
  return expr.cases([[expr.matches(text, "[eE]"), floatIsMultiple(column, factor)]], textIsMultiple(text, factor));
}

export const multipleOf = defineRowCheck({
  type: "multiple_of",
  description: "Every number is a whole multiple of a factor.",
  options: option.object(
    { column: option.column(), factor: option.number("The factor, such as 5 or 0.01.") },
    verifyFactor,
  ),
  failingRows(options, { table }) {
    const column = table.column(options.column);
    return expr.and(expr.isNotNull(column.expr), expr.not(expr.call("isTrue", isMultiple(column, options.factor))));
  },
  fault: ({ factor }) => `are not a multiple of ${factor}`,
  expected: ({ factor }) => ({ factor }),
});
