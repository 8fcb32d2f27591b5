import { option } from "../../options/index.js";
import { formatDuration } from "../../values/duration.js";
import { defineRowCheck } from "../define-check.js";
import { isBeyondInstant } from "./beyond-instant.js";

export const maxAge = defineRowCheck({
  type: "max_age",
  description: "No date or timestamp is older than a given age.",
  options: option.object({
    column: option.column(),
    max_age: option.duration("The greatest age of any row, such as 90d."),
    timezone: option.optional(option.timezone()),
  }),
  comparisons: { "<": "max_age" },
  failingRows: ({ column, max_age }, { table, now }) =>
    isBeyondInstant(table.column(column), "<", now.getTime() - max_age),
  fault: ({ max_age }) => `are more than ${formatDuration(max_age)} old, or not a date or timestamp`,
  expected: ({ max_age }) => ({ max_age: max_age / 1000 }),
});
