import * as expr from "../../expr/build.js";
import { option } from "../../options/index.js";
import { asNumber, isNumeric } from "../../readings/number.js";
import { exactNumber, quotient, toBig } from "../../values/exact-number.js";
import { isNumberText } from "../../values/grammar.js";
import { parseShare } from "../../values/share.js";
import { defineCheck } from "../define-check.js";
import { expectedLimits, judgeLimits, type Limits, requireLimits } from "../limits.js";

function parseLimit(text: string): { value: number | string; isPercentage: boolean } {
  const isPercentage = text.endsWith("%");
  if (!isPercentage && (!isNumberText(text) || toBig(text).lt(0) || Math.abs(toBig(text).e) > 100))
    throw new Error(`${text} is not a count or a share. Write 12, 0.5 or 50%`);
  return { value: exactNumber(isPercentage ? parseShare(text, "upper") : text.trim()), isPercentage };
}

type Written = { [Key in keyof Limits]?: ReturnType<typeof parseLimit> } & { measure?: "count" | "ratio" };

const limitsOf = ({ min, max, equals }: Written): Limits => ({
  min: min?.value,
  max: max?.value,
  equals: equals?.value,
});

function verifyCardinality(options: Written): void {
  requireLimits(limitsOf(options));
  for (const { value, isPercentage } of [options.min, options.max, options.equals].filter(
    (limit) => limit !== undefined,
  )) {
    if (options.measure === "ratio" && toBig(value).gt(1))
      throw new Error(`${value} is not a ratio. Write a fraction up to 1, or a percentage such as 50%`);
    if (options.measure !== "ratio" && (isPercentage || !Number.isInteger(value)))
      throw new Error("a count is a whole number. Give one, or add measure: ratio");
  }
}

export const cardinality = defineCheck({
  type: "cardinality",
  description:
    "The number of distinct values of a column, or their ratio to all its values, lies within inclusive bounds.",
  level: "table",
  needsAllRows: true,
  options: option.object(
    {
      column: option.column(),
      measure: option.optional(option.oneOf("What the bounds are on. The default is count.", ["count", "ratio"])),
      min: option.optional(option.parsed("The least result allowed.", parseLimit)),
      max: option.optional(option.parsed("The greatest result allowed.", parseLimit)),
      equals: option.optional(option.parsed("The exact result.", parseLimit)),
    },
    verifyCardinality,
  ),
  comparisons: { ">": "min", "<": "max" },
  metrics(options, { table }) {
    const column = table.column(options.column);
    const of = isNumeric(column) ? asNumber(column) : column.expr;
    return {
      count: { kind: "count", where: expr.isNotNull(of) },
      distinct: { kind: "aggregate", fn: "countDistinct", of, label: `distinct(${column.name})` },
    };
  },
  judge(values, options, { rowCount }) {
    const [limits, distinct, count] = [limitsOf(options), Number(values.distinct), Number(values.count)];
    if ((options.measure === "ratio" ? count : rowCount) === 0)
      return { outcome: "skip", message: "There are no values to measure", expected: expectedLimits(limits) };
    if (options.measure !== "ratio") return judgeLimits("The number of distinct values", distinct, limits);
    return judgeLimits(
      "The ratio of distinct values",
      quotient(toBig(distinct), count).toFixed(),
      limits,
      distinct / count,
    );
  },
});
