import * as expr from "../expr/build.js";
import { option } from "../options/index.js";
import { compareNumbers } from "../values/exact-number.js";
import {
  type Bounds,
  compareBound,
  expectedBounds,
  extremeMetrics,
  kindOf,
  NOUNS,
  outside,
  readExtremes,
  unreadable,
  verifyBounds,
  written,
} from "./bounds.js";
import { defineRowCheck } from "./define-check.js";

interface Range extends Bounds {
  exclusive_min?: boolean;
  exclusive_max?: boolean;
}

function verifyRange(range: Range): void {
  verifyBounds(range);
  const { min, max, exclusive_min, exclusive_max } = range;
  if (exclusive_min && !min) throw new Error("exclusive_min has no bound to leave out. Give min too");
  if (exclusive_max && !max) throw new Error("exclusive_max has no bound to leave out. Give max too");
  if (!min || !max || !(exclusive_min || exclusive_max)) return;
  if (min.kind === "number" ? compareNumbers(min.value, max.value) === 0 : written(min) === written(max))
    throw new Error("min equals max and is left out, so nothing can pass. Give wider bounds");
}

export const range = defineRowCheck({
  type: "range",
  description: "Every number, date or time lies within bounds, which are inclusive unless set otherwise.",
  options: option.object(
    {
      column: option.column(),
      min: option.optional(option.bound("The least value allowed.")),
      max: option.optional(option.bound("The greatest value allowed.")),
      exclusive_min: option.optional(option.boolean("With true, min itself fails.")),
      exclusive_max: option.optional(option.boolean("With true, max itself fails.")),
      timezone: option.optional(option.timezone()),
    },
    verifyRange,
  ),
  failingRows(options, { table }) {
    const column = table.column(options.column);
    const leftOut = [options.exclusive_min && options.min, options.exclusive_max && options.max];
    return expr.or(
      outside(column, options),
      ...leftOut.flatMap((bound) => (bound ? [compareBound(column, "=", bound)] : [])),
    );
  },
  metrics(options, { table }, earlier) {
    const [column, kind] = [table.column(options.column), kindOf(options)];
    return { unreadable: { kind: "count", where: unreadable(column, kind) }, ...extremeMetrics(column, kind, earlier) };
  },
  fault(options, values) {
    const { min, max, exclusive_min, exclusive_max } = options;
    const [below, above] = kindOf(options) === "number" ? ["below", "above"] : ["before", "after"];
    const faults = [
      min && `${exclusive_min ? "at or " : ""}${below} ${written(min)}`,
      max && `${exclusive_max ? "at or " : ""}${above} ${written(max)}`,
    ];
    if (values.unreadable !== 0) faults.push(`not ${NOUNS[kindOf(options)]}`);
    return `are ${faults
      .filter(Boolean)
      .join(", ")
      .replace(/, (?!.*, )/, " or ")}`;
  },
  observed: (values, options) => readExtremes(values, kindOf(options)),
  expected: ({ exclusive_min, exclusive_max, ...bounds }) => ({
    ...expectedBounds(bounds),
    ...(exclusive_min && { exclusive_min }),
    ...(exclusive_max && { exclusive_max }),
  }),
});
