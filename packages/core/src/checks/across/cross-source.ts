import { option } from "../../options/index.js";
import type { Metric, Table } from "../../protocol/check.js";
import type { Row, Value } from "../../protocol/table.js";
import { isExactNumber, plural, toBig } from "../../values/exact-number.js";
import { defineCheck } from "../define-check.js";
import { type Fraction, fractionOf } from "./fraction.js";
import { parseCondition } from "./parse-condition.js";

const SIDES = ["left", "right"] as const;

const side = option.object({
  source: option.optional(option.text("The source to ask. The default is this suite's.")),
  path: option.optional(option.text("In a source of files, a path under the source's.")),
  query: option.sql("One SELECT that gives one number."),
});

function onlyNumber(name: string, [row, another]: Row[]): number | string {
  if (!row || another) throw new Error(`The ${name} query gave ${row ? "many rows" : "no row"}. It must give one`);
  const [value = null]: Value[] = Object.values(row);
  if (value === null)
    throw new Error(`The ${name} query gave NULL, which cannot be compared. Use coalesce if it means 0`);
  if (value === "NaN" || (isExactNumber(value) && Math.abs(toBig(value).e) < 400)) return value;
  throw new Error(`The ${name} query must give a finite number`);
}

/** The numbers that a result may stand for, at their extremes, where its engine shortens floats. */
function readings(value: number | string, { schema, floatDigits }: Table): Fraction[] {
  const type = schema.columns[0]?.type;
  const digits = type?.kind === "float" ? floatDigits?.[type.bits] : undefined;
  const errors = digits === undefined ? [0] : [0, -1, 1].map((sign) => sign * 10 ** (1 - digits));
  return errors.map((error) =>
    fractionOf(
      toBig(value)
        .times(1 + error)
        .toFixed(),
    ),
  );
}

export const crossSource = defineCheck({
  type: "cross_source",
  description: "The numbers that two queries give, on any two sources, meet a comparison.",
  level: "table",
  needsAllRows: true,
  segments: "none",
  options: option.object({
    left: side,
    right: side,
    check: option.parsed(
      "A comparison of left and right, such as abs(right - left) <= 0.002 * left.",
      (text) => ({ text, holds: parseCondition(text) }),
      { type: "string" },
    ),
  }),
  references: ({ left, right }) => ({ left, right }),
  metrics(_, { table, references }) {
    if (table.filters.some((filter) => filter.kind !== "shared"))
      throw new Error("A filter cannot narrow the two queries. Put the condition in them");
    const metrics = SIDES.map((name): [string, Metric] => {
      const on = references[name] as Table;
      const [column, another] = on.schema.columns;
      if (!column || another)
        throw new Error(`The ${name} query gives ${plural(on.schema.columns.length, "column")}. It must give one`);
      // Taking the column is what masks the verdict, if the column is masked.
      on.column(column.name);
      return [name, { kind: "query", sql: "SELECT * FROM {{ table }}", limit: 2, on }];
    });
    return Object.fromEntries(metrics);
  },
  judge(values, { check }, { references }) {
    const [left, right] = [onlyNumber("left", values.left as Row[]), onlyNumber("right", values.right as Row[])];
    const outcomes =
      left === "NaN" || right === "NaN"
        ? [false]
        : readings(left, references.left as Table).flatMap((a) =>
            readings(right, references.right as Table).map((b) => check.holds({ left: a, right: b })),
          );
    if (new Set(outcomes).size > 1)
      throw new Error("The results are too near to judge, since an engine shortens floats. Cast them to decimals");
    return {
      outcome: outcomes[0] ? "pass" : "violated",
      message: `${check.text} ${outcomes[0] ? "holds" : "does not hold"}: left is ${left}, and right is ${right}`,
      observed: { left, right },
      expected: check.text,
    };
  },
});
