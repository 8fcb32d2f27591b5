import * as expr from "../../expr/build.js";
import type { Expr } from "../../expr/expr.js";
import { option } from "../../options/index.js";
import { asFloat } from "../../readings/number.js";
import { defineRowCheck } from "../define-check.js";
import { type Point, type Polygon, parsePolygons } from "./parse-polygon.js";
import { failingPositions, positionFields } from "./position.js";

/** In degrees, about a tenth of a millimetre. No double lies exactly on most slanted edges. */
const MARGIN = 1e-9;

type Edge = [Point, Point];

const edgesOf = (polygon: Polygon): Edge[] =>
  polygon
    .flatMap((ring) => ring.slice(1).map((end, index): Edge => [ring[index] as Point, end]))
    .filter(([start, end]) => String(start) !== String(end))
    .map(([start, end]) => (start[1] <= end[1] ? [start, end] : [end, start]));

const isNear = (value: Expr, ends: number[]): Expr =>
  expr.between(value, expr.float(Math.min(...ends) - MARGIN), expr.float(Math.max(...ends) + MARGIN));

/** Above any count of crossings. */
const ON_EDGE = 10_000;

/** 1 if a ray to the east crosses an edge that runs north, and ON_EDGE if the position lies on it. */
function crossing(x: Expr, y: Expr, [[x1, y1], [x2, y2]]: Edge): Expr {
  const length = Math.hypot(x2 - x1, y2 - y1);
  const term = (value: Expr, from: number, extent: number): Expr =>
    expr.arithmetic(expr.arithmetic(value, "-", expr.float(from)), "*", expr.float(extent / length));
  const toTheLeft = expr.arithmetic(term(y, y1, x2 - x1), "-", term(x, x1, y2 - y1));
  const isBeside = expr.and(expr.compare(y, ">=", expr.float(y1)), expr.compare(y, "<", expr.float(y2)));
  return expr.cases(
    [
      [expr.not(isNear(y, [y1, y2])), expr.number(0)],
      [expr.and(isNear(x, [x1, x2]), isNear(toTheLeft, [0])), expr.number(ON_EDGE)],
      [expr.and(isBeside, expr.compare(toTheLeft, ">", expr.float(0))), expr.number(1)],
    ],
    expr.number(0),
  );
}

function isInside(x: Expr, y: Expr, polygon: Polygon): Expr {
  const crossings = expr.shared(expr.sum(edgesOf(polygon).map((edge) => crossing(x, y, edge))));
  return expr.or(
    expr.compare(expr.call("mod", crossings, expr.number(2)), "=", expr.number(1)),
    expr.compare(crossings, ">=", expr.number(ON_EDGE)),
  );
}

export const withinPolygon = defineRowCheck({
  type: "within_polygon",
  description: "Every position lies in a polygon, or on its edge.",
  options: option.object({
    ...positionFields,
    polygon: option.parsed("A POLYGON or MULTIPOLYGON in well-known text, of at most 500 points.", parsePolygons, {
      type: "string",
    }),
  }),
  failingRows: (options, { table }) =>
    failingPositions(options, table, ({ latitude, longitude }) =>
      expr.not(expr.or(...options.polygon.map((each) => isInside(asFloat(longitude), asFloat(latitude), each)))),
    ),
  fault: () => "are not a position in the polygon",
});
