import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";
import type { DataType } from "../protocol/table.js";
import { isNaNIn } from "../readings/number.js";
import { respelled } from "../readings/respelled.js";
import { textAsFloat } from "../readings/text-number.js";
import { decimalGrammar } from "../values/grammar.js";
import type { Operand } from "./operand.js";
import { type Pair, readAs } from "./read-as.js";

export const WIDEST_DECIMAL = 38;
/** For a decimal whose scale the engine leaves open. */
export const OPEN_SCALE = 18;
/** A decimal of up to this many digits is read from text many times faster. */
const FAST_DIGITS = 18;
/** With more digits than a double tells apart, a number with an exponent is not read as a decimal. */
const SHORT_EXPONENT = "^ *[+-]?[0-9]([.][0-9]{0,14})?[eE][+-]?[0-9]{1,2} *$";

const toDecimal = (text: Expr, digits: number, scale: number): Expr =>
  expr.call("textToDecimal", text, expr.number(digits), expr.number(scale));

const toFloat = (exact: Expr): Expr => expr.call("textToFloat", expr.call("toText", exact));

/** A number in text that this scale holds with no rounding, and otherwise NULL. */
export function textAsDecimal(text: Expr, scale: number): Expr {
  const sizes = scale < FAST_DIGITS ? [FAST_DIGITS, WIDEST_DECIMAL] : [WIDEST_DECIMAL];
  const wide = toDecimal(text, WIDEST_DECIMAL, scale);
  return expr.cases([
    ...sizes.map((digits): [Expr, Expr] => [
      expr.matches(text, decimalGrammar(digits, scale)),
      toDecimal(text, digits, scale),
    ]),
    [expr.matches(text, SHORT_EXPONENT), expr.when(expr.compare(toFloat(wide), "=", textAsFloat(text)), wide)],
  ]);
}

const namedInText = (text: Expr): Expr =>
  expr.cases(
    [
      [expr.matches(text, "^ *[Nn][Aa][Nn] *$"), expr.text("NaN")],
      [expr.matches(text, "^ *[+]?[Ii][Nn][Ff]([Ii][Nn][Ii][Tt][Yy])? *$"), expr.text("Infinity")],
      [expr.matches(text, "^ *-[Ii][Nn][Ff]([Ii][Nn][Ii][Tt][Yy])? *$"), expr.text("-Infinity")],
    ],
    text,
  );

/** NaN and the infinities go by name, since engines disagree on what they equal and arithmetic on them tells nothing. */
function finite(operand: Operand): Operand {
  const { type, expr: value } = operand;
  if (type.kind !== "float" && !(type.kind === "decimal" && type.nan)) return operand;
  const name = expr.cases([
    [isNaNIn(operand), expr.text("NaN")],
    [expr.compare(value, ">", expr.float(Number.MAX_VALUE)), expr.text("Infinity")],
    [expr.compare(value, "<", expr.float(-Number.MAX_VALUE)), expr.text("-Infinity")],
  ]);
  const plain = type.kind === "decimal" ? { ...type, nan: false } : type;
  return readAs(operand, plain, expr.when(expr.isNull(name), value), name);
}

function asFloat(operand: Operand, bits: 32 | 64): Operand {
  if (operand.type.kind === "float") return operand;
  const isText = operand.type.kind === "text";
  // Through text, since a cast of a long decimal need not give the nearest float.
  const value = isText ? textAsFloat(respelled(operand, "number").expr) : toFloat(operand.expr);
  const odd = isText ? namedInText(operand.expr) : expr.call("toText", operand.expr);
  return readAs(operand, { kind: "float", bits }, bits === 32 ? expr.call("toFloat32", value) : value, odd);
}

const sizeOf = (type: DataType): { precision?: number; scale?: number } =>
  type.kind === "decimal" ? type : type.kind === "integer" ? { precision: 20, scale: 0 } : {};

/** Two columns of numbers, of which one may be text. */
export function alikeNumbers(given: Pair): Pair {
  const pair = given.map(finite) as Pair;
  const [bits] = pair.flatMap(({ type }) => (type.kind === "float" ? [type.bits] : []));
  if (bits) return pair.map((operand) => asFloat(operand, bits)) as Pair;

  const sizes = pair.filter(({ type }) => type.kind !== "text").map(({ type }) => sizeOf(type));
  const scale = Math.max(...sizes.map((size) => size.scale ?? OPEN_SCALE));
  const common: DataType = { kind: "decimal", precision: WIDEST_DECIMAL, scale };
  // Where no decimal holds both types, an engine may round the finer one, and 1.4 would equal 1.
  const mayRound = sizes.every(({ precision = Infinity }) => precision <= WIDEST_DECIMAL);
  return pair.map((operand) => {
    if (operand.type.kind === "text") {
      const digits = respelled(operand, "number").expr;
      return readAs(operand, common, textAsDecimal(digits, scale), namedInText(digits));
    }
    const { precision = 0, scale: own = scale } = sizeOf(operand.type);
    if (!mayRound || precision - own + scale <= WIDEST_DECIMAL) return operand;
    const text = expr.call("toText", operand.expr);
    return readAs(operand, common, toDecimal(text, WIDEST_DECIMAL, scale), text);
  }) as Pair;
}
