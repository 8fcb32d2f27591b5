// Arithmetic on runs of digits that are too long for any number type.
import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";

/** Digits that every engine's integers hold. */
const CHUNK = 15;

const mod = (value: Expr, modulus: number): Expr => expr.call("mod", value, expr.number(modulus));

const zeroPadded = (digits: Expr, length: number): Expr =>
  expr.call("padStart", digits, expr.number(length), expr.text("0"));

/** The remainder of a number of at most `longest` digits. Nothing overflows with a modulus up to 1e9 and 135 digits. */
export function remainder(digits: Expr, modulus: number, longest: number): Expr {
  const chunks = Math.ceil(longest / CHUNK);
  return expr.withText("number", zeroPadded(digits, chunks * CHUNK), (padded) => {
    const terms = Array.from({ length: chunks }, (_, index) => {
      const chunk = expr.call("toInteger", expr.substring(padded, index * CHUNK + 1, CHUNK));
      const weight = 10n ** BigInt((chunks - 1 - index) * CHUNK) % BigInt(modulus);
      return expr.arithmetic(mod(chunk, modulus), "*", expr.number(Number(weight)));
    });
    return mod(expr.sum(terms), modulus);
  });
}

/** Whether the digits at these positions of a text, counted from 1, pass Luhn's test. */
export function passesLuhnAt(text: Expr, positions: number[]): Expr {
  const terms = positions.toReversed().map((position, fromEnd) => {
    // Each digit stands at the place of what it counts for, which is its double's digit sum at every second place.
    const places = expr.text(fromEnd % 2 === 0 ? "1234567890" : "5162738490");
    return expr.call("position", expr.substring(text, position, 1), places);
  });
  return expr.compare(mod(expr.sum(terms), 10), "=", expr.number(0));
}

/** Whether at most `longest` digits pass Luhn's test. */
export const passesLuhn = (digits: Expr, longest: number): Expr =>
  expr.withText("digits", zeroPadded(digits, longest), (padded) =>
    passesLuhnAt(
      padded,
      Array.from({ length: longest }, (_, index) => index + 1),
    ),
  );

const LONGEST_IBAN = 34;

/** Whether an IBAN of capitals and digits has the right check digits. */
export function passesMod97(iban: Expr): Expr {
  const rotated = expr.withText("iban", iban, (text) =>
    expr.call("concat", expr.substring(text, 5, LONGEST_IBAN), expr.substring(text, 1, 4)),
  );
  const digits = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].reduce(
    (text, letter, index) => expr.replace(text, letter, String(index + 10)),
    rotated,
  );
  return expr.compare(remainder(digits, 97, 2 * LONGEST_IBAN), "=", expr.number(1));
}
