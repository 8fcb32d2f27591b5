import type { Verdict } from "../protocol/check.js";
import { compareNumbers, formatCount } from "../values/exact-number.js";

type Exact = number | string;

/** Inclusive limits on one number. */
export interface Limits {
  min?: Exact;
  max?: Exact;
  equals?: Exact;
}

export const hasLimits = ({ min, max, equals }: Limits): boolean => (min ?? max ?? equals) !== undefined;

export function verifyLimits({ min, max, equals }: Limits): void {
  if (equals !== undefined && (min ?? max) !== undefined)
    throw new Error("equals leaves no room for min or max. Keep one of them");
  if (min !== undefined && max !== undefined && compareNumbers(min, max) > 0) {
    throw new Error("min is above max, so nothing can pass. Put the smaller one in min");
  }
}

export function requireLimits(limits: Limits): void {
  if (!hasLimits(limits)) throw new Error("it has no bounds. Give min, max or equals");
  verifyLimits(limits);
}

export const expectedLimits = ({ min, max, equals }: Limits): Record<string, Exact> => ({
  ...(min !== undefined && { min }),
  ...(max !== undefined && { max }),
  ...(equals !== undefined && { equals }),
});

const show = (value: Exact): string => (Number.isSafeInteger(value) ? formatCount(value as number) : String(value));

/** `subject` starts the message, as in "The row count is 5". `shown` is reported in place of a value with endless digits. */
export function judgeLimits(subject: string, observed: Exact, limits: Limits, shown = observed): Verdict {
  const { min, max, equals } = limits;
  const verdict = (outcome: Verdict["outcome"], ending = ""): Verdict => ({
    outcome,
    message: `${subject} is ${show(shown)}${ending}`,
    observed: shown,
    expected: expectedLimits(limits),
  });
  if (min !== undefined && compareNumbers(observed, min) < 0)
    return verdict("violated", `, below the minimum of ${show(min)}`);
  if (max !== undefined && compareNumbers(observed, max) > 0)
    return verdict("violated", `, above the maximum of ${show(max)}`);
  if (equals !== undefined && compareNumbers(observed, equals) !== 0)
    return verdict("violated", `, not ${show(equals)}`);
  return verdict("pass");
}
