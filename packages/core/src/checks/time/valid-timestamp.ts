import { option } from "../../options/index.js";
import { verifyFormat } from "../../patterns/strict-date.js";
import { defineRowCheck } from "../define-check.js";
import { isInvalid } from "./validity.js";

export const validTimestamp = defineRowCheck({
  type: "valid_timestamp",
  description: "Every value is a time on a day that exists, perhaps in one format.",
  options: option.object({
    column: option.column(),
    format: option.optional(
      option.parsed("The only format that passes, such as DD/MM/YYYY HH:mm.", (text) =>
        verifyFormat(text, "timestamp"),
      ),
    ),
  }),
  failingRows: ({ column, format }, { table }) => isInvalid(table.column(column), "timestamp", format),
  fault: ({ format }) => `are not a timestamp${format ? ` written as ${format}` : ""}`,
});
