import * as expr from "../../expr/build.js";
import { option } from "../../options/index.js";
import { defineTextCheck } from "./text-check.js";

const E164 = "^[+][1-9][0-9]{6,14}$";
const GROUPED = "^(?:[+][1-9][0-9]*[ ./-]?|[0-9]+[ ./-]?)?(?:[(][0-9]+[)][ ./-]?)?[0-9]+(?:[ ./-][0-9]+)*$";
const DIGITS = "^[^0-9]*(?:[0-9][^0-9]*){7,15}$";

export const phone = defineTextCheck({
  type: "phone",
  description: "Every value is written as a phone number: 7 to 15 digits, perhaps in groups.",
  options: option.object({
    column: option.column(),
    e164: option.optional(option.boolean("With true, only a plus and digits pass, as in +14155550123.")),
  }),
  passes: (text, { e164 }) =>
    e164 ? expr.matches(text, E164) : expr.and(expr.matches(text, DIGITS), expr.matches(text, GROUPED)),
  fault: ({ e164 }) => `are not a phone number${e164 ? " in E.164 form" : ""}`,
});
