import Big from "big.js";
import { isNumberText } from "./grammar.js";

export const toBig = (value: string | number): Big => new Big(String(value).trim().replace(/^\+/, ""));

/** A number as results show it: a JavaScript number if that prints as the same value, and a decimal string if not. */
export function exactNumber(value: string | number | bigint): number | string {
  if (typeof value === "number") return Number.isFinite(value) ? value + 0 : String(value);
  const text = String(value);
  if (!isNumberText(text)) return text;
  const nearest = Number(text);
  if (!Number.isFinite(nearest)) return text;
  const exact = toBig(text);
  // Past 2^53 a double may print as the digits given and still be another integer.
  const holds = exact.eq(nearest) && (Math.abs(nearest) <= 2 ** 53 || exact.eq(BigInt(nearest).toString()));
  if (holds) return nearest === 0 ? 0 : nearest;
  return Math.abs(exact.e) > 400 ? text : exact.toFixed();
}

/** Whether a value from a result is a finite number, in either form. */
export const isExactNumber = (value: unknown): value is number | string =>
  typeof value === "number" || (typeof value === "string" && isNumberText(value));

export const compareNumbers = (left: number | string, right: number | string): number => toBig(left).cmp(toBig(right));

/** To some 100 digits, so that no rounding decides a comparison with a bound. */
export function quotient(dividend: Big, divisor: number): Big {
  const Precise = Big();
  Precise.DP = Math.max(0, 100 - dividend.e);
  return new Big(new Precise(dividend.toString()).div(divisor).toString());
}

/** With thousands separators. `toLocaleString` would load ICU's data, which start-up can feel. */
export const formatCount = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

export const plural = (count: number, noun: string): string => `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
