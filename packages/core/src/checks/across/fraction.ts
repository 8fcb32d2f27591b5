import { toBig } from "../../values/exact-number.js";

/** An exact number, which stays so through division. The denominator is above 0. */
export type Fraction = readonly [numerator: bigint, denominator: bigint];

export function fractionOf(value: number | string): Fraction {
  const [whole, decimals = ""] = toBig(value).toFixed().split(".");
  return [BigInt(`${whole}${decimals}`), 10n ** BigInt(decimals.length)];
}

export const add = ([a, b]: Fraction, [c, d]: Fraction): Fraction => [a * d + c * b, b * d];

export const negate = ([a, b]: Fraction): Fraction => [-a, b];

export const multiply = ([a, b]: Fraction, [c, d]: Fraction): Fraction => [a * c, b * d];

export function divide([a, b]: Fraction, [c, d]: Fraction): Fraction {
  if (c === 0n) throw new Error("The check divides by zero. Multiply the other side instead");
  return c > 0n ? [a * d, b * c] : [-a * d, -b * c];
}

/** Below 0, 0 or above 0, as the first is beside the second. */
export const order = ([a, b]: Fraction, [c, d]: Fraction): bigint => a * d - c * b;
