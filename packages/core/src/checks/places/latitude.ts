import { option } from "../../options/index.js";
import { isOutside } from "../../readings/number.js";
import { defineRowCheck } from "../define-check.js";

export const latitude = defineRowCheck({
  type: "latitude",
  description: "Every value is a number from -90 to 90.",
  options: option.object({ column: option.column() }),
  failingRows: ({ column }, { table }) => isOutside(table.column(column), -90, 90),
  fault: () => "are not a latitude",
});
