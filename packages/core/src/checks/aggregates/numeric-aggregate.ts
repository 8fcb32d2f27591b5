import type Big from "big.js";
import { option } from "../../options/index.js";
import type { Check, Column, JudgeContext, Metric, MetricValues, Verdict } from "../../protocol/check.js";
import type { Value } from "../../protocol/table.js";
import { isNotANumber } from "../../readings/number.js";
import { exactNumber, formatCount, plural, toBig } from "../../values/exact-number.js";
import { expectedLimits, judgeLimits, type Limits, requireLimits } from "../limits.js";

export const limitFields = {
  min: option.optional(option.number("The least result allowed.")),
  max: option.optional(option.number("The greatest result allowed.")),
  equals: option.optional(option.number("The exact result.")),
};

export const aggregateOptions = option.object({ column: option.column(), ...limitFields }, requireLimits);

export interface Measured {
  /** A plain number is an infinity or NaN. */
  value: Big | number;
  /** What to report, where the value has more digits than are worth showing. */
  shown?: number;
  /** True if it was made from floats that the engine sent. */
  fromFloats: boolean;
}

/** Engines add floats in any order, which moves the last digits. No digit before the point is dropped. */
export function steadied(value: Big | number, { type }: Column): Big | number {
  if (typeof value === "number" && !Number.isFinite(value)) return value;
  const exact = typeof value === "number" ? toBig(value) : value;
  return exact.prec(Math.max(type.kind === "float" && type.bits === 32 ? 7 : 14, exact.e + 1));
}

interface NumericAggregate<Options> extends Pick<Check<Options>, "type" | "description" | "options"> {
  /** Starts the message, as `The sum` does. */
  subject(options: Options): string;
  /** They include `count`, the number of numbers. */
  metrics(column: Column, options: Options, earlier: MetricValues): Record<string, Metric>;
  fewestValues?: number;
  read(values: MetricValues, column: Column, options: Options): Measured;
}

function judgeMeasured(
  subject: string,
  { value, shown, fromFloats }: Measured,
  limits: Limits,
  floatDigits?: number,
): Verdict {
  if (typeof value === "number") {
    const holds =
      limits.equals === undefined && !Number.isNaN(value) && (value > 0 ? limits.max : limits.min) === undefined;
    const [observed, expected] = [String(value), expectedLimits(limits)];
    return { outcome: holds ? "pass" : "violated", message: `${subject} is ${observed}`, observed, expected };
  }
  const isClose = (bound: Value): boolean =>
    floatDigits !== undefined &&
    value
      .minus(bound as string)
      .abs()
      .lt(value.abs().times(`1e${1 - floatDigits}`));
  if (fromFloats && Object.values(expectedLimits(limits)).some(isClose))
    throw new Error(`${subject} is too near its bound to judge, since this engine shortens floats. Give wider bounds`);
  return judgeLimits(subject, exactNumber(value.toString()), limits, shown);
}

/** Fields that could not be read fail an aggregate, whatever the others come to. */
export function withUnreadable(verdict: Verdict, noun: string, { failingRows, rowCount }: JudgeContext): Verdict {
  if (failingRows === 0) return verdict;
  const found = `${formatCount(failingRows)} of ${plural(rowCount, "row")} cannot be read as ${noun}`;
  return {
    ...verdict,
    outcome: "violated",
    message: verdict.outcome === "skip" ? found : `${found}. ${verdict.message}`,
  };
}

/** A check on one number that is computed from all the numbers of a column. */
export const defineNumericAggregate = <Options extends Limits & { column: string }>({
  subject,
  metrics,
  fewestValues = 1,
  read,
  ...check
}: NumericAggregate<Options>): Check<Options> => ({
  ...check,
  level: "table",
  needsAllRows: true,
  comparisons: { ">": "min", "<": "max" },
  metrics: (options, { table }, earlier) => metrics(table.column(options.column), options, earlier),
  failingRows(options, { table }) {
    const column = table.column(options.column);
    return column.type.kind === "text" ? isNotANumber(column) : undefined;
  },
  judge(values, options, context) {
    const message = values.count ? "There are too few numbers to measure" : "There are no numbers to measure";
    const verdict: Verdict =
      Number(values.count) < fewestValues
        ? { outcome: "skip", message, expected: expectedLimits(options) }
        : judgeMeasured(
            subject(options),
            read(values, context.table.column(options.column), options),
            options,
            context.floatDigits,
          );
    return withUnreadable(verdict, "a number", context);
  },
});
