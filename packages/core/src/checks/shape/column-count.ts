import { option } from "../../options/index.js";
import { defineCheck } from "../define-check.js";
import { judgeLimits, requireLimits } from "../limits.js";

export const columnCount = defineCheck({
  type: "column_count",
  description: "The number of columns lies within inclusive bounds.",
  level: "table",
  options: option.object(
    {
      min: option.optional(option.count("The fewest columns allowed.")),
      max: option.optional(option.count("The most columns allowed.")),
      equals: option.optional(option.count("The exact number of columns.")),
    },
    requireLimits,
  ),
  judge: (_, limits, { table }) => judgeLimits("The column count", table.schema.columns.length, limits),
});
