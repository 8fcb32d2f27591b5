import * as expr from "../../expr/build.js";
import { option } from "../../options/index.js";
import { passesLuhn } from "../../readings/check-digits.js";
import { defineTextCheck } from "./text-check.js";

/** The longest numbers in use, those of SIM cards, have 22. */
const MOST_DIGITS = 24;

export const luhn = defineTextCheck({
  type: "luhn",
  description: "Every value is a number whose last digit is its Luhn check digit, as on a payment card.",
  options: option.object({ column: option.column() }),
  passes(text) {
    const isNumber = expr.matches(text, `^[0-9](?:[ -]?[0-9]){1,${MOST_DIGITS - 1}}$`);
    const digits = expr.replace(expr.replace(text, " ", ""), "-", "");
    return expr.cases([[isNumber, passesLuhn(digits, MOST_DIGITS)]], expr.boolean(false));
  },
  fault: () => "do not pass the Luhn test",
});
