import * as expr from "../../expr/build.js";
import { option } from "../../options/index.js";
import { defineRowCheck } from "../define-check.js";

export const isNull = defineRowCheck({
  type: "is_null",
  description: "No row has a value in the column.",
  options: option.object({ column: option.column() }),
  failingRows: ({ column }, { table }) => expr.isNotNull(table.column(column).expr),
  fault: () => "have a value",
});
