import { option } from "../../options/index.js";
import { verifyFormat } from "../../patterns/strict-date.js";
import { defineRowCheck } from "../define-check.js";
import { isInvalid } from "./validity.js";

export const validDate = defineRowCheck({
  type: "valid_date",
  description: "Every value is a day that exists, perhaps in one format.",
  options: option.object({
    column: option.column(),
    format: option.optional(
      option.parsed("The only format that passes, such as DD/MM/YYYY or %d/%m/%Y.", (text) =>
        verifyFormat(text, "date"),
      ),
    ),
  }),
  failingRows: ({ column, format }, { table }) => isInvalid(table.column(column), "date", format),
  fault: ({ format }) => `are not a date${format ? ` written as ${format}` : ""}`,
});
