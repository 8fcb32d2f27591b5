import * as expr from "../../expr/build.js";
import { option } from "../../options/index.js";
import { compareNumber } from "../../readings/number.js";
import { defineRowCheck } from "../define-check.js";
import { failingPositions, positionFields } from "./position.js";

export const notNullIsland = defineRowCheck({
  type: "not_null_island",
  description: "No position is 0, 0, where failed geocoding tends to land.",
  options: option.object(positionFields),
  failingRows: (options, { table }) =>
    failingPositions(options, table, ({ latitude, longitude }) =>
      expr.and(compareNumber(latitude, "=", 0), compareNumber(longitude, "=", 0)),
    ),
  fault: () => "are at 0, 0, or not a position",
});
