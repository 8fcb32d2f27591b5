// Text has no type to say how many digits its numbers need, so a first round finds out.
import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";
import type { Column, Metric, MetricValues } from "../protocol/check.js";
import { decimalGrammar } from "../values/grammar.js";
import { asFloat, asNumber } from "./number.js";
import { respelled } from "./respelled.js";

/** Nearly all numbers fit this, which is read from text twenty times faster than a wider decimal. */
const NARROW = { precision: 18, scale: 6 };

/** Of the 38 digits of a decimal, ten are left for a sum to grow in. */
const MOST_DIGITS = 28;
const MOST_DECIMALS = 22;

/** A column's numbers, with NULL for what is none. */
export interface Numbers {
  kind: "integer" | "decimal" | "float";
  value: Expr;
  /** The same, for `sumDecimals`. */
  summable: Expr;
}

const typed = (kind: Numbers["kind"], value: Expr): Numbers => ({ kind, value, summable: value });

function decimals(column: Column, fits: Expr, precision: number, scale: number): Numbers {
  const text = respelled(column, "number").expr;
  const decimal = expr.call("textToDecimal", text, expr.number(precision), expr.number(scale));
  const summable = expr.when(fits, expr.shortcut("summableText", [text], decimal));
  return { kind: "decimal", value: expr.when(fits, decimal), summable };
}

const isNarrow = (column: Column): Expr =>
  expr.shared(expr.matches(respelled(column, "number").expr, decimalGrammar(NARROW.precision, NARROW.scale)));

/** The metrics that `exactNumbers` reads. `count` is how many numbers there are. */
export function surveyNumbers(column: Column): Record<string, Metric> {
  const isNumber = expr.isNotNull(asNumber(column));
  const count: Metric = { kind: "count", where: isNumber };
  if (column.type.kind !== "text") return { count };
  const text = respelled(column, "number").expr;
  const ofWide = (value: Expr): Expr => expr.when(expr.not(isNarrow(column)), expr.when(isNumber, value));
  const lengthWithout = (pattern: string): Metric => ({
    kind: "aggregate",
    fn: "max",
    of: ofWide(expr.call("length", expr.replaceMatches(text, pattern, ""))),
  });
  return {
    count,
    exponents: { kind: "count", where: ofWide(expr.matches(text, "[eE]")) },
    whole_digits: lengthWithout("^[^1-9.]+|[.][^.]*|[^0-9]"),
    decimals: lengthWithout("^[^.]*[.]|^[^.]+$|[^1-9]+$"),
  };
}

/** Until `survey` is measured this is the likeliest reading, so that what is computed from it can share that scan. */
export function exactNumbers(column: Column, survey: MetricValues): Numbers {
  const { kind } = column.type;
  if (kind === "integer" || kind === "decimal") return typed(kind, asNumber(column));
  if (kind !== "text" || survey.exponents) return typed("float", asFloat(column));
  if (survey.decimals === undefined || survey.decimals === null)
    return decimals(column, isNarrow(column), NARROW.precision, NARROW.scale);
  const scale = Math.max(Number(survey.decimals), NARROW.scale);
  if (Number(survey.whole_digits) + scale > MOST_DIGITS || scale > MOST_DECIMALS)
    return typed("float", asFloat(column));
  return decimals(column, expr.isNotNull(asNumber(column)), 38, scale);
}

/** Whether the survey showed that the likeliest reading is not the right one. */
export const needsRereading = (survey: MetricValues): boolean => (survey.decimals ?? null) !== null;
