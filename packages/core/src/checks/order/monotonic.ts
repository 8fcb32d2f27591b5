import * as expr from "../../expr/build.js";
import type { Expr } from "../../expr/expr.js";
import { option } from "../../options/index.js";
import { formatCount, plural } from "../../values/exact-number.js";
import { defineCheck } from "../define-check.js";
import { named, numbered, readingsOf, shownAs, sortKeys } from "./sort-keys.js";

export const monotonic = defineCheck({
  type: "monotonic",
  description: "Numbers or times never fall from one row to the next, or never rise. NULLs are left out.",
  level: "table",
  needsAllRows: true,
  options: option.object({
    column: option.column(),
    order_by: option.optional(
      option.list("The columns that order the rows. One file has an order of its own.", option.column()),
    ),
    group_by: option.optional(option.list("Columns whose every value has an order of its own.", option.column())),
    direction: option.optional(option.oneOf("The default is increasing.", ["increasing", "decreasing"])),
    strict: option.optional(option.boolean("Whether a value may not equal the one before either.")),
  }),
  failingRows({ column: name, order_by = [], group_by = [], direction, strict }, { table }) {
    const column = table.column(name);
    const [orders, groups] = [order_by.map(table.column), group_by.map(table.column)];
    const readings = numbered("reading", readingsOf(column));
    const places = numbered(
      "place",
      orders.flatMap((order) => sortKeys([...readingsOf(order), ...(order.type.kind === "text" ? [order.expr] : [])])),
    );
    // Rows that share a place have no order, so they are taken in the one that suits.
    const ties = orders.length > 0 ? numbered("tie", sortKeys(Object.values(readings))) : {};
    const groupKeys = numbered(
      "group",
      groups.map((group) => group.expr),
    );
    const rows = table.derive({
      where: expr.and(...[column, ...orders].map((each) => expr.isNotNull(each.expr))),
      values: {
        value: column.expr,
        ...readings,
        ...places,
        ...ties,
        ...groupKeys,
        ...numbered(
          "order",
          orders.map((order) => order.expr),
        ),
      },
      previous: {
        of: ["value", ...Object.keys(readings)],
        orderBy: Object.keys({ ...places, ...ties }),
        descending: direction === "decreasing" ? Object.keys(ties) : [],
        partitionBy: Object.keys(groupKeys),
      },
    });

    const [wrong, right] = direction === "decreasing" ? ([">", "<"] as const) : (["<", ">"] as const);
    const pairs = Object.keys(readings).map((reading) => [named(reading), named(`previous_${reading}`)] as const);
    const isRead = (side: 0 | 1): Expr => expr.or(...pairs.map((pair) => expr.isNotNull(pair[side])));
    const where = expr.cases(
      [
        [expr.not(isRead(0)), expr.boolean(true)],
        [expr.not(isRead(1)), expr.boolean(false)],
        ...pairs.flatMap(([value, previous]): [Expr, Expr][] => [
          [expr.compare(value, wrong, previous), expr.boolean(true)],
          [expr.compare(value, right, previous), expr.boolean(false)],
        ]),
        [
          expr.or(...pairs.map(([value, previous]) => expr.compare(value, "=", previous))),
          expr.boolean(strict === true),
        ],
      ],
      // A number and a date have no order.
      expr.boolean(true),
    );
    const show = {
      ...shownAs("group", groups),
      ...shownAs("order", orders),
      [column.name]: "value",
      [`previous ${column.name}`]: "previous_value",
    };
    return { kind: "derived", table: rows, where, show };
  },
  judge(_, { direction = "increasing", strict }, { rowCount, failingRows }) {
    const order = `${strict ? "strictly " : ""}${direction}`;
    const message =
      failingRows === 0
        ? `The values of ${plural(rowCount, "row")} are ${order}`
        : `${formatCount(failingRows)} of ${plural(rowCount, "row")} ${failingRows === 1 ? "breaks" : "break"} the ${order} order, or cannot be read`;
    return { outcome: failingRows === 0 ? "pass" : "violated", message, observed: failingRows, expected: 0 };
  },
});
