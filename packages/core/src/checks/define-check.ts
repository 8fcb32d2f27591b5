import type { Expr } from "../expr/expr.js";
import type { Check, CheckContext, JudgeContext, MetricValues } from "../protocol/check.js";
import type { FailingUnmatched } from "../protocol/comparison.js";
import type { Value } from "../protocol/table.js";
import { formatCount, plural } from "../values/exact-number.js";
import { formatShare, reachesShare } from "../values/share.js";

/** Infers the type of a check's options from their definition. */
export const defineCheck = <Options>(check: Check<Options>): Check<Options> => check;

export interface RowCheck<Options> extends Omit<Check<Options>, "level" | "failingRows" | "judge"> {
  failingRows(options: Options, context: CheckContext, values: MetricValues): Expr | FailingUnmatched;
  /** Ends the sentence "3 of 1,000 rows …", as `are below 0` does. */
  fault(options: NoInfer<Options>, values: MetricValues): string;
  /** The default is the number of failing rows. */
  observed?(values: MetricValues, options: Options, context: JudgeContext): Value;
  /** The default is 0. */
  expected?(options: NoInfer<Options>): Value;
}

const SINGULAR = new Map(Object.entries({ are: "is", have: "has", do: "does", share: "shares" }));

/** A check that judges each row by itself. Counting, `mostly`, samples and the message come with it. */
export function defineRowCheck<Options>({ fault, observed, expected, ...check }: RowCheck<Options>): Check<Options> {
  return {
    ...check,
    level: "row",
    judge(values, options, context) {
      const { rowCount, failingRows, mostly } = context;
      const figures = {
        observed: observed ? observed(values, options, context) : failingRows,
        expected: expected ? expected(options) : 0,
      };
      if (failingRows === 0) {
        const message = rowCount === 0 ? "There are no rows to check" : `No fault in ${plural(rowCount, "row")}`;
        return { outcome: "pass", message, ...figures };
      }
      const words = fault(options, values).replace(/^\w+/, (verb) => (failingRows === 1 && SINGULAR.get(verb)) || verb);
      const found = `${formatCount(failingRows)} of ${plural(rowCount, "row")} ${words}`;
      return {
        outcome: reachesShare(rowCount - failingRows, rowCount, mostly ?? "1") ? "pass" : "violated",
        message: mostly === undefined ? found : `${found} (${formatShare(mostly)} must pass)`,
        ...figures,
      };
    },
  };
}
