import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";
import { option } from "../options/index.js";
import { narrow } from "../sql/select.js";
import { defineRowCheck } from "./define-check.js";
import { named, numbered } from "./order/sort-keys.js";

export const functionalDependency = defineRowCheck({
  type: "functional_dependency",
  description: "Rows that agree in some columns agree in others too. NULLs are left out.",
  options: option.object(
    {
      columns: option.list("The columns that decide, such as a postcode.", option.column()),
      determines: option.list("The columns that they decide, such as a city.", option.column()),
    },
    ({ columns, determines }) => {
      if (determines.some((name) => columns.includes(name)))
        throw new Error("a column always determines itself, which cannot fail. Give other columns in determines");
    },
  ),
  failingRows({ columns, determines }, { table }) {
    const valuesOf = (names: string[]): Expr[] => names.map((name) => table.column(name).expr);
    const own = valuesOf(columns);
    const [keys, values] = [numbered("key", own), numbered("value", valuesOf(determines))];
    const counts = Object.keys(values).map((of) => [`count_${of}`, { fn: "countDistinct", of }] as const);
    const groups = table.derive({
      values: { ...keys, ...values },
      groupBy: { keys: Object.keys(keys), aggregates: Object.fromEntries(counts) },
    });
    const disagree = expr.or(...counts.map(([count]) => expr.compare(named(count), ">", expr.number(1))));
    return expr.and(
      ...own.map(expr.isNotNull),
      expr.member(own, narrow(groups, disagree), Object.keys(keys).map(named)),
    );
  },
  fault: ({ columns, determines }) =>
    `have a ${columns.join(", ")} that goes with more than one ${determines.join(" or ")}`,
});
