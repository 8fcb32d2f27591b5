import * as expr from "../../expr/build.js";
import { option } from "../../options/index.js";
import { isValidJson, JSON_SPACE } from "../../readings/json.js";
import { defineRowCheck } from "../define-check.js";

export const notEmptyArray = defineRowCheck({
  type: "not_empty_array",
  description: "Every row has an array with at least one item, as a list or as JSON. NULL fails.",
  options: option.object({ column: option.column() }),
  failingRows(options, { table }) {
    const column = table.column(options.column);
    const { name, type, expr: value } = column;
    if (type.kind === "list")
      return expr.or(expr.isNull(value), expr.compare(expr.call("listLength", value), "=", expr.number(0)));
    if (type.kind !== "text") throw new Error(`Column ${name} holds ${type.kind} values, not arrays`);
    const hasItem = expr.matches(value, `^${JSON_SPACE}*\\[${JSON_SPACE}*[^\\] \\t\\n\\r]`);
    return expr.cases([[hasItem, expr.not(isValidJson(column))]], expr.boolean(true));
  },
  fault: () => "have no array with an item",
});
