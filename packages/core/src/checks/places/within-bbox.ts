import * as expr from "../../expr/build.js";
import { option } from "../../options/index.js";
import { compareNumber, isOutside } from "../../readings/number.js";
import { compareNumbers } from "../../values/exact-number.js";
import { defineRowCheck } from "../define-check.js";
import { degrees, failingPositions, positionFields } from "./position.js";

export const withinBbox = defineRowCheck({
  type: "within_bbox",
  description: "Every position lies in a box, or on its edge.",
  options: option.object(
    {
      ...positionFields,
      south: degrees("The least latitude.", 90),
      west: degrees("The longitude of the western edge. If it is above east, the box crosses the 180th meridian.", 180),
      north: degrees("The greatest latitude.", 90),
      east: degrees("The longitude of the eastern edge.", 180),
    },
    ({ south, north }) => {
      if (compareNumbers(south, north) > 0)
        throw new Error("south is above north, so nothing can pass. Put the smaller one in south");
    },
  ),
  failingRows: ({ south, west, north, east, ...names }, { table }) =>
    failingPositions(names, table, ({ latitude, longitude }) => {
      const beyondEdges = [compareNumber(longitude, "<", west), compareNumber(longitude, ">", east)];
      return expr.or(
        isOutside(latitude, south, north),
        (compareNumbers(west, east) > 0 ? expr.and : expr.or)(...beyondEdges),
      );
    }),
  fault: () => "are not a position in the box",
  expected: ({ south, west, north, east }) => ({ south, west, north, east }),
});
