import * as expr from "../../expr/build.js";
import type { Expr } from "../../expr/expr.js";
import { option } from "../../options/index.js";
import type { Column } from "../../protocol/check.js";
import { defineRowCheck } from "../define-check.js";
import { degrees, failingPositions, inDegrees, positionFields } from "./position.js";

/** The Earth's mean radius, in metres. */
const EARTH = 6_371_008.8;

const METRES = { m: 1, km: 1000, mi: 1609.344, nmi: 1852, ft: 0.3048 };

/** Engines' sines differ in the last digit, so a position on the circle gets a millimetre of room. */
const MARGIN = 0.001;

const RADIAN = Math.PI / 180;

function parseDistance(text: string): { written: string; metres: number } {
  const [, amount, unit] = /^(\d{1,12}(?:\.\d+)?) ?(m|km|mi|nmi|ft)$/.exec(text) ?? [];
  if (!unit) throw new Error(`${text} is not a distance. Write a number and a unit: 500m, 25km, 10mi, 3nmi or 100ft`);
  return { written: text, metres: Number(amount) * METRES[unit as keyof typeof METRES] };
}

const times = (left: Expr, right: Expr): Expr => expr.arithmetic(left, "*", right);

function haversine(column: Column, from: number): Expr {
  const half = times(expr.arithmetic(inDegrees(column), "-", expr.float(from)), expr.float(RADIAN / 2));
  return times(expr.call("sin", half), expr.call("sin", half));
}

export const withinRadius = defineRowCheck({
  type: "within_radius",
  description: "Every position is within a distance of a centre, along the Earth's surface.",
  options: option.object({
    ...positionFields,
    center_latitude: degrees("The centre's latitude.", 90),
    center_longitude: degrees("The centre's longitude.", 180),
    radius: option.parsed("The distance, in m, km, mi, nmi or ft, such as 25km.", parseDistance, { type: "string" }),
  }),
  failingRows: (options, { table }) =>
    failingPositions(options, table, ({ latitude, longitude }) => {
      const [north, east] = [Number(options.center_latitude), Number(options.center_longitude)];
      const angle = (options.radius.metres + MARGIN) / EARTH;
      if (angle >= Math.PI) return expr.boolean(false);
      const narrowing = times(
        expr.call("cos", times(inDegrees(latitude), expr.float(RADIAN))),
        expr.float(Math.cos(north * RADIAN)),
      );
      const distance = expr.sum([haversine(latitude, north), times(narrowing, haversine(longitude, east))]);
      return expr.compare(distance, ">", expr.float(Math.sin(angle / 2) ** 2));
    }),
  fault: ({ radius, center_latitude, center_longitude }) =>
    `are not a position within ${radius.written} of ${center_latitude}, ${center_longitude}`,
  expected: ({ radius }) => ({ radius: radius.metres }),
});
