import { option } from "../options/index.js";
import { defineCheck } from "./define-check.js";
import { judgeLimits, requireLimits } from "./limits.js";

export const rowCount = defineCheck({
  type: "row_count",
  description: "The number of rows lies within inclusive bounds.",
  level: "table",
  needsAllRows: true,
  options: option.object(
    {
      min: option.optional(option.count("The fewest rows allowed.")),
      max: option.optional(option.count("The most rows allowed.")),
      equals: option.optional(option.count("The exact number of rows.")),
    },
    requireLimits,
  ),
  judge: (_, limits, context) => judgeLimits("The row count", context.rowCount, limits),
});
