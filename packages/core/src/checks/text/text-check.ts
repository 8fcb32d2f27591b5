import * as expr from "../../expr/build.js";
import type { Expr } from "../../expr/expr.js";
import type { Check } from "../../protocol/check.js";
import { asText } from "../../readings/text.js";
import { defineRowCheck, type RowCheck } from "../define-check.js";

interface TextCheck<Options> extends Omit<RowCheck<Options>, "failingRows"> {
  passes(text: Expr, options: Options): Expr;
}

/** A row check on one column's text, which passes NULL. */
export const defineTextCheck = <Options extends { column: string }>({
  passes,
  ...check
}: TextCheck<Options>): Check<Options> =>
  defineRowCheck({
    ...check,
    failingRows(options, { table }) {
      const text = asText(table.column(options.column));
      return expr.and(expr.isNotNull(text), expr.not(passes(text, options)));
    },
  });
