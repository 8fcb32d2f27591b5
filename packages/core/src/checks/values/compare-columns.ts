import * as expr from "../../expr/build.js";
import type { Comparison, Expr } from "../../expr/expr.js";
import { option } from "../../options/index.js";
import type { Column, Metric, MetricValues } from "../../protocol/check.js";
import { comparable } from "../../readings/comparable.js";
import { isNumeric } from "../../readings/number.js";
import { compareNumberColumns } from "../../readings/order.js";
import { respelled } from "../../readings/respelled.js";
import { asText } from "../../readings/text.js";
import { textAsFloat } from "../../readings/text-number.js";
import { asInstant, asTime, textAsInstant, textAsTime } from "../../readings/time.js";
import { PLACEHOLDER } from "../../spelling/spelling.js";
import { defineRowCheck } from "../define-check.js";

const READINGS = ["number", "timestamp", "time", "text"] as const;

type Reading = (typeof READINGS)[number];

const OPERATORS = { "=": "=", "==": "=", "!=": "<>", "<>": "<>", "<": "<", "<=": "<=", ">": ">", ">=": ">=" } as const;

function readingOfType(column: Column): Reading | "boolean" | undefined {
  const { kind } = column.type;
  if (isNumeric(column)) return "number";
  if (kind === "date" || kind === "timestamp") return "timestamp";
  if (kind === "time" || kind === "boolean") return kind;
  if (kind !== "text") throw new Error(`Column ${column.name} holds ${kind} values, which cannot be compared`);
  return undefined;
}

/** Counts the fields of each kind, for two columns of text. */
function surveyKinds(column: Column, side: string): [string, Metric][] {
  const spelled = (kind: "number" | "instant" | "time"): Expr => respelled(column, kind, "validity").expr;
  const isNumber = expr.isNotNull(textAsFloat(spelled("number")));
  return Object.entries({
    present: expr.not(expr.matches(column.expr, PLACEHOLDER)),
    number: isNumber,
    padded: expr.and(isNumber, expr.matches(column.expr, "^[^0-9.,]*0[0-9]")),
    timestamp: expr.isNotNull(textAsInstant(spelled("instant"), "UTC")),
    time: expr.isNotNull(textAsTime(spelled("time"))),
  }).map(([name, where]) => [`${side}_${name}`, { kind: "count", where }]);
}

/** The kind that at least half of either column's fields are, so that a field of another fails and is not sorted as text. */
function inferReading(counts: MetricValues): Reading {
  const isMostly = (kind: string): boolean =>
    ["left", "right"].some((side) => {
      const count = Number(counts[`${side}_${kind}`]);
      return count > 0 && 2 * count >= Number(counts[`${side}_present`]);
    });
  return READINGS.find(isMostly) ?? "text";
}

function holds(left: Column, operator: Comparison, right: Column, reading: Reading | "boolean"): Expr {
  if (reading === "number") return compareNumberColumns(left, operator, right);
  if (reading === "boolean") {
    const [first, second] = comparable(left, right);
    return expr.compare(first, operator, second);
  }
  const read = { timestamp: asInstant, time: asTime, text: asText }[reading];
  return expr.compare(read(left), operator, read(right));
}

export const compareColumns = defineRowCheck({
  type: "compare_columns",
  description: "In every row, one column compares with another as given. A row with a NULL in either is left out.",
  options: option.object({
    left: option.column("The column on the left."),
    op: option.oneOf("The comparison, in quotes.", Object.keys(OPERATORS) as (keyof typeof OPERATORS)[]),
    right: option.column("The column on the right."),
    as: option.optional(
      option.oneOf("How to read text. The default comes from the columns' types or values.", READINGS),
    ),
    timezone: option.optional(option.timezone()),
  }),
  measuresFirst: true,
  metrics(options, { table }) {
    const [left, right] = [table.column(options.left), table.column(options.right)];
    if (options.as ?? readingOfType(left) ?? readingOfType(right)) return {};
    return Object.fromEntries([...surveyKinds(left, "left"), ...surveyKinds(right, "right")]);
  },
  failingRows(options, { table }, counts) {
    const [left, right] = [table.column(options.left), table.column(options.right)];
    const operator = OPERATORS[options.op];
    // A leading zero marks a code, and 01234 is not the code 1234.
    const areCodes = (operator === "=" || operator === "<>") && (counts.left_padded || counts.right_padded);
    const reading =
      options.as ?? readingOfType(left) ?? readingOfType(right) ?? (areCodes ? "text" : inferReading(counts));
    const fails = expr.not(expr.call("isTrue", holds(left, operator, right, reading)));
    return expr.and(expr.isNotNull(left.expr), expr.isNotNull(right.expr), fails);
  },
  fault: ({ left, op, right }) => `do not meet ${left} ${op} ${right}`,
  expected: ({ left, op, right }) => ({ left, op, right }),
});
