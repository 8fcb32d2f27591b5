import * as expr from "../../expr/build.js";
import { option } from "../../options/index.js";
import { isAnyOf } from "../../patterns/any-of.js";
import { IBAN_LENGTHS } from "../../patterns/iban-lengths.js";
import { passesMod97 } from "../../readings/check-digits.js";
import { defineTextCheck } from "./text-check.js";

/** Check digits run from 02 to 98. The others can leave the right remainder too. */
const CHECK_DIGITS = "(?:0[2-9]|[1-8][0-9]|9[0-8])";

/** An IBAN of its country's length, whose groups may have a space between them. */
export const ibanPatterns = (): string[] =>
  IBAN_LENGTHS.map(([length, countries]) => `(?:${countries})${CHECK_DIGITS}(?: ?[0-9A-Z]){${length - 4}}`);

export const iban = defineTextCheck({
  type: "iban",
  description: "Every value is an IBAN, with its country's length and the right check digits.",
  options: option.object({ column: option.column() }),
  passes: (text) =>
    expr.cases([[isAnyOf(text, ibanPatterns()), passesMod97(expr.replace(text, " ", ""))]], expr.boolean(false)),
  fault: () => "are not an IBAN",
});
