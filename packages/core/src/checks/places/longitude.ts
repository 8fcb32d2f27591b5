import { option } from "../../options/index.js";
import { isOutside } from "../../readings/number.js";
import { defineRowCheck } from "../define-check.js";

export const longitude = defineRowCheck({
  type: "longitude",
  description: "Every value is a number from -180 to 180.",
  options: option.object({ column: option.column() }),
  failingRows: ({ column }, { table }) => isOutside(table.column(column), -180, 180),
  fault: () => "are not a longitude",
});
