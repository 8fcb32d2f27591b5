import * as expr from "../../expr/build.js";
import { option } from "../../options/index.js";
import { isValidJson } from "../../readings/json.js";
import { defineRowCheck } from "../define-check.js";

export const validJson = defineRowCheck({
  type: "valid_json",
  description: "Every value is JSON.",
  options: option.object({ column: option.column() }),
  failingRows: ({ column }, { table }) => expr.not(isValidJson(table.column(column))),
  fault: () => "are not JSON",
});
