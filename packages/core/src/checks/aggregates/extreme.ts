import * as expr from "../../expr/build.js";
import { option } from "../../options/index.js";
import type { Bound } from "../../options/scalars.js";
import type { Check, Metric } from "../../protocol/check.js";
import { asNumber } from "../../readings/number.js";
import {
  asMoment,
  type Bounds,
  compareBound,
  expectedBounds,
  extremeMetrics,
  kindOf,
  NOUNS,
  readExtremes,
  unreadable,
  verifyBounds,
  written,
} from "../bounds.js";
import { withUnreadable } from "./numeric-aggregate.js";

type End = "min" | "max";

export interface ExtremeLimits extends Bounds {
  equals?: Bound;
}

const boundsOf = ({ equals, min = equals, max = equals }: ExtremeLimits): Bounds => ({ min, max });

function verifyExtreme(limits: ExtremeLimits): void {
  const { min, max, equals } = limits;
  if (!(min ?? max ?? equals)) throw new Error("it has no bounds. Give min, max or equals");
  if (equals && (min ?? max)) throw new Error("equals leaves no room for min or max. Keep one of them");
  verifyBounds(boundsOf(limits));
}

const options = option.object(
  {
    column: option.column(),
    min: option.optional(option.bound("The least result allowed.")),
    max: option.optional(option.bound("The greatest result allowed.")),
    equals: option.optional(option.bound("The exact result.")),
    timezone: option.optional(option.timezone()),
  },
  verifyExtreme,
);

/** The verdict comes from counts of the values beyond each bound, which are exact where a fetched value may be rounded. */
export const defineExtreme = (end: End, noun: string): Check<ExtremeLimits & { column: string }> => ({
  type: `${end}_value`,
  description: `The ${noun} number, date or time of a column lies within inclusive bounds.`,
  level: "table",
  needsAllRows: true,
  options,
  comparisons: { ">": "min", "<": "max" },
  metrics(limits, { table }, earlier) {
    const [column, bounds] = [table.column(limits.column), boundsOf(limits)];
    const kind = kindOf(bounds);
    const isValue = expr.isNotNull(kind === "number" ? asNumber(column) : asMoment(column, kind));
    const beyond = (operator: "<" | ">", bound: Bound): Metric => ({
      kind: "count",
      where: expr.and(isValue, compareBound(column, operator, bound)),
    });
    return {
      ...extremeMetrics(column, kind, earlier),
      count: { kind: "count", where: isValue },
      ...(bounds.min && { below: beyond("<", bounds.min) }),
      ...(bounds.max && { above: beyond(">", bounds.max) }),
    };
  },
  failingRows(limits, { table }) {
    const column = table.column(limits.column);
    return column.type.kind === "text" ? unreadable(column, kindOf(boundsOf(limits))) : undefined;
  },
  judge(values, limits, context) {
    const { min, max } = boundsOf(limits);
    const kind = kindOf({ min, max });
    const expected = limits.equals ? { equals: written(limits.equals) } : expectedBounds(limits);
    if (!values.count)
      return withUnreadable(
        { outcome: "skip", message: "There are no values to measure", expected },
        NOUNS[kind],
        context,
      );
    const isBelow = min && (end === "min" ? values.below !== 0 : values.below === values.count);
    const isAbove = max && (end === "max" ? values.above !== 0 : values.above === values.count);
    const fault =
      (isBelow && `below the minimum of ${written(min)}`) || (isAbove && `above the maximum of ${written(max)}`);
    const ending = !fault ? "" : `, ${limits.equals ? `not ${written(limits.equals)}` : fault}`;
    const observed = readExtremes(values, kind)[end];
    const message = `The ${noun} value is ${observed}${ending}`;
    return withUnreadable({ outcome: fault ? "violated" : "pass", message, observed, expected }, NOUNS[kind], context);
  },
});
