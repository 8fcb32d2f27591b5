// Values cross between engines as text, which loses nothing, and get their type again on the other side.
import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";
import type { Value } from "../protocol/table.js";
import { asInstant } from "../readings/time.js";
import type { Dialect } from "../sql/dialect.js";
import { toBig } from "../values/exact-number.js";
import { WIDEST_DECIMAL } from "./alike-numbers.js";
import { flattened, type Operand } from "./operand.js";
import { readAs } from "./read-as.js";

/** The most digits before and after the point that a column was seen to have. */
export interface Digits {
  whole: number;
  scale: number;
  nan: boolean;
}

/** The column in the form in which its engine sends it whole. */
export function toSend(given: Operand, { name: engine, floatDigits }: Dialect): Operand {
  const operand = flattened(given);
  const { type } = operand;
  if (type.kind === "text") return { ...operand, expr: expr.shortcut("sentText", [operand.expr], operand.expr) };
  if (type.kind === "timestamp") return readAs(operand, { kind: "timestamp", zoned: false }, asInstant(operand));
  if (type.kind !== "float" || floatDigits?.[type.bits] === undefined) return operand;
  if (floatDigits[64] === undefined) return { ...operand, expr: expr.arithmetic(operand.expr, "*", expr.float(1)) };
  throw new Error(
    `${operand.name} holds floats, which ${engine} shortens as it sends them, so they cannot be compared on another engine. Cast them to a decimal`,
  );
}

export const toText = (value: Value): string | null =>
  typeof value !== "object" ? String(value) : value && JSON.stringify(value);

/** An exact number without an exponent. Its size is noted in `digits`. */
export function toDigits(value: Value, digits: Digits): string | null {
  if (value === null) return null;
  const written = String(value);
  if (written === "NaN" || written.endsWith("Infinity")) {
    digits.nan = true;
    return written;
  }
  const text = written.includes("e") ? toBig(written).toFixed() : written;
  const point = text.indexOf(".");
  digits.whole = Math.max(
    digits.whole,
    (point < 0 ? text.length : point) - (/^-?0/.test(text) ? 1 : 0) - (text[0] === "-" ? 1 : 0),
  );
  if (point >= 0) digits.scale = Math.max(digits.scale, text.length - point - 1);
  return text;
}

const READERS: Record<string, string> = { date: "textToDate", time: "textToTime", timestamp: "textToTimestamp" };

/** The operand, whose `expr` is now the text that was sent, with its type again. What that cannot hold is odd. */
export function received(operand: Operand, { whole, scale, nan }: Digits): Operand {
  const { type, expr: text, timezone } = operand;
  const read = (value: Expr, as = type): Operand => ({ ...readAs(operand, as, value, text), timezone });
  if (type.kind === "text") return operand;
  if (type.kind === "boolean") return { ...operand, expr: expr.compare(text, "=", expr.text("true")) };
  if (type.kind === "float") {
    const value = expr.call("textToFloat", text);
    return { ...operand, expr: expr.shared(type.bits === 32 ? expr.call("toFloat32", value) : value) };
  }
  if (type.kind !== "integer" && type.kind !== "decimal") return read(expr.call(READERS[type.kind] as string, text));

  if (whole + scale > WIDEST_DECIMAL)
    throw new Error(
      `The numbers of ${operand.name} need ${whole + scale} digits, and ${WIDEST_DECIMAL} is the limit across engines. Round them in a query`,
    );
  const number = expr.call("textToExactNumber", text, expr.number(whole + scale), expr.number(scale));
  const exact = type.kind === "integer" ? type : { kind: "decimal" as const, precision: WIDEST_DECIMAL, scale, nan };
  return nan ? read(number, exact) : { ...operand, type: exact, expr: number };
}
