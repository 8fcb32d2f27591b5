import * as expr from "../../expr/build.js";
import { option } from "../../options/index.js";
import { isValidJson, JSON_SPACE } from "../../readings/json.js";
import { asText } from "../../readings/text.js";
import { defineRowCheck } from "../define-check.js";
import { describeList } from "../lists.js";

export const jsonKeys = defineRowCheck({
  type: "json_keys",
  description: "Every value is a JSON object that has some keys.",
  options: option.object({
    column: option.column(),
    keys: option.list("The keys, which may hold null.", option.text("A key.")),
  }),
  failingRows(options, { table }) {
    const column = table.column(options.column);
    const text = asText(column);
    const hasKeys = expr.and(...options.keys.map((key) => expr.call("jsonHas", text, expr.text(key))));
    const passes = expr.when(expr.and(expr.matches(text, `^${JSON_SPACE}*\\{`), isValidJson(column)), hasKeys);
    return expr.and(expr.isNotNull(text), expr.not(expr.call("isTrue", passes)));
  },
  fault: ({ keys }) => `are not a JSON object with ${describeList(keys, "keys")}`,
  expected: ({ keys }) => ({ keys }),
});
