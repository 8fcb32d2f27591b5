import { option } from "../../options/index.js";
import { formatDuration } from "../../values/duration.js";
import { defineRowCheck } from "../define-check.js";
import { isBeyondInstant } from "./beyond-instant.js";

export const notInFuture = defineRowCheck({
  type: "not_in_future",
  description: "No date or timestamp is later than now.",
  options: option.object({
    column: option.column(),
    tolerance: option.optional(option.duration("How far ahead a clock may be, such as 5m. The default is none.")),
    timezone: option.optional(option.timezone()),
  }),
  failingRows: ({ column, tolerance = 0 }, { table, now }) =>
    isBeyondInstant(table.column(column), ">", now.getTime() + tolerance),
  fault: ({ tolerance }) =>
    `are ${tolerance ? `more than ${formatDuration(tolerance)} ` : ""}in the future, or not a date or timestamp`,
});
