import { option } from "../../options/index.js";
import { CURRENCIES } from "../../patterns/iso-codes.js";
import { caseSensitive } from "../lists.js";
import { isCode } from "./codes.js";
import { defineTextCheck } from "./text-check.js";

export const currencyCode = defineTextCheck({
  type: "currency_code",
  description: "Every value is a current currency code of ISO 4217, such as EUR.",
  options: option.object({ column: option.column(), case_sensitive: caseSensitive }),
  passes: (text, { case_sensitive }) => isCode(text, CURRENCIES, case_sensitive),
  fault: () => "are not a currency code",
});
