import { option } from "../../options/index.js";
import { COUNTRIES } from "../../patterns/iso-codes.js";
import { caseSensitive } from "../lists.js";
import { isCode } from "./codes.js";
import { defineTextCheck } from "./text-check.js";

export const countryCode = defineTextCheck({
  type: "country_code",
  description: "Every value is a country code of ISO 3166-1.",
  options: option.object({
    column: option.column(),
    format: option.optional(option.oneOf("As DE, DEU or 276. The default is alpha2.", ["alpha2", "alpha3", "numeric"])),
    case_sensitive: caseSensitive,
  }),
  passes(text, { format = "alpha2", case_sensitive }) {
    // A column of integers has lost the leading zeros.
    const list = format === "numeric" ? COUNTRIES.numeric.replace(/\b0+(\d+)/g, "$& $1") : COUNTRIES[format];
    return isCode(text, list, case_sensitive);
  },
  fault: () => "are not a country code",
});
