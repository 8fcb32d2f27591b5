import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";
import type { Column } from "../protocol/check.js";
import { decimalGrammar } from "../values/grammar.js";
import { textAsBoolean } from "./boolean.js";
import { isNumeric } from "./number.js";
import { respelled } from "./respelled.js";
import { textAsFloat } from "./text-number.js";
import { asInstant, asTime } from "./time.js";

const WIDEST_DECIMAL = 38;
/** For a decimal column whose scale the engine leaves open. */
const OPEN_SCALE = 18;

const isInstant = ({ type }: Column): boolean => type.kind === "date" || type.kind === "timestamp";

/** Two columns in forms that can be tested for equality. Text beside a typed column is read as that type, or is NULL. */
export function comparable(left: Column, right: Column): [Expr, Expr] {
  const [leftKind, rightKind] = [left.type.kind, right.type.kind];
  if (leftKind === "text" && rightKind !== "text") return readLike(left, right);
  if (rightKind === "text" && leftKind !== "text") return readLike(right, left).reverse() as [Expr, Expr];
  if (isInstant(left) && isInstant(right)) return [asInstant(left), asInstant(right)];
  if (isNumeric(left) && isNumeric(right)) return [beside(left, right), beside(right, left)];
  if (leftKind === rightKind) return [left.expr, right.expr];
  throw incomparable(left, right);
}

/** Where no decimal holds both types, an engine may round the finer one, and 1.4 would equal 1. */
function beside({ type, expr: value }: Column, { type: other }: Column): Expr {
  if (type.kind !== "decimal" || type.scale === undefined) return value;
  const { precision, scale } =
    other.kind === "decimal" ? other : other.kind === "integer" ? { precision: 20, scale: 0 } : {};
  if (precision === undefined || scale === undefined || precision - scale + type.scale <= WIDEST_DECIMAL) return value;
  return type.scale > scale ? expr.call("withinScale", value, expr.number(scale)) : value;
}

function readLike(written: Column, typed: Column): [Expr, Expr] {
  const text = isNumeric(typed) ? respelled(written, "number") : written;
  const { type } = typed;
  if (type.kind === "integer" || type.kind === "decimal") {
    const scale = type.kind === "decimal" ? (type.scale ?? OPEN_SCALE) : 0;
    const decimal = expr.call("textToDecimal", text.expr, expr.number(WIDEST_DECIMAL), expr.number(scale));
    return [expr.when(expr.matches(text.expr, decimalGrammar(WIDEST_DECIMAL, scale)), decimal), typed.expr];
  }
  if (type.kind === "float") {
    const value = textAsFloat(text.expr);
    return [type.bits === 32 ? expr.call("toFloat32", value) : value, typed.expr];
  }
  if (isInstant(typed)) return [asInstant(text), asInstant(typed)];
  if (type.kind === "time") return [asTime(text), typed.expr];
  if (type.kind === "boolean") return [textAsBoolean(text.expr), typed.expr];
  throw incomparable(text, typed);
}

const incomparable = (left: Column, right: Column): Error =>
  new Error(`Column ${left.name} (${left.type.kind}) cannot be compared with ${right.name} (${right.type.kind})`);
