import * as expr from "../../expr/build.js";
import type { Expr } from "../../expr/expr.js";
import { option } from "../../options/index.js";
import { defineTextCheck } from "./text-check.js";

const ATOM = "[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]+";
const LABEL = "[A-Za-z0-9](?:[A-Za-z0-9-]*[A-Za-z0-9])?";
const ADDRESS = `^${ATOM}(?:[.]${ATOM})*@(?:${LABEL}[.])+[A-Za-z][A-Za-z0-9-]*[A-Za-z0-9]$`;

const LONGEST = 254;

/** More than 64 characters before the @, or more than 63 in a label. */
const LONG_PART = "^[^@]{65}|@(?:[^.]*[.])*[^.]{64}";

export const emailValidation = defineTextCheck({
  type: "email_validation",
  description: "Every value is written as an e-mail address.",
  options: option.object({ column: option.column() }),
  passes(text) {
    const isLonger = (most: number): Expr => expr.compare(expr.call("length", text), ">", expr.number(most));
    const isTooLong = expr.cases([
      [isLonger(LONGEST), expr.boolean(true)],
      [isLonger(64), expr.matches(text, LONG_PART)],
    ]);
    return expr.cases([[isTooLong, expr.boolean(false)]], expr.matches(text, ADDRESS));
  },
  fault: () => "are not an e-mail address",
});
