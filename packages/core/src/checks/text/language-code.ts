import { option } from "../../options/index.js";
import { LANGUAGES } from "../../patterns/iso-codes.js";
import { caseSensitive } from "../lists.js";
import { isCode } from "./codes.js";
import { defineTextCheck } from "./text-check.js";

export const languageCode = defineTextCheck({
  type: "language_code",
  description: "Every value is a language code of ISO 639-1, such as en.",
  options: option.object({ column: option.column(), case_sensitive: caseSensitive }),
  passes: (text, { case_sensitive }) => isCode(text, LANGUAGES, case_sensitive),
  fault: () => "are not a language code",
});
