import * as expr from "../../expr/build.js";
import type { Expr } from "../../expr/expr.js";
import { option } from "../../options/index.js";
import { defineRowCheck } from "../define-check.js";
import { type Point, type Polygon, parsePolygons } from "./parse-polygon.js";
import { failingPositions, inDegrees, positionFields } from "./position.js";

/** In degrees, about a tenth of a millimetre. No double lies exactly on most slanted edges. */
const MARGIN = 1e-9;

/** An edge that runs north from `x`, `south`, in the direction of the unit vector `dx`, `dy`. */
type Edge<T> = Record<"x" | "south" | "north" | "west" | "east" | "dx" | "dy", T>;

function edgeOf(start: Point, end: Point): Edge<number> {
  const [[x, south], [otherX, north]] = start[1] <= end[1] ? [start, end] : [end, start];
  const length = Math.hypot(otherX - x, north - south);
  const [west, east] = [Math.min(x, otherX) - MARGIN, Math.max(x, otherX) + MARGIN];
  return { x, south, north, west, east, dx: (otherX - x) / length, dy: (north - south) / length };
}

const edgesOf = (polygon: Polygon): Edge<number>[] =>
  polygon.flatMap((ring) =>
    ring
      .slice(1)
      .flatMap((end, index) => (String(ring[index]) === String(end) ? [] : [edgeOf(ring[index] as Point, end)])),
  );

/** Above any number of edges, so that one sum counts both the edges crossed and those touched. */
const CROSSED = 1000;

/** 1 if the position lies on the edge, and CROSSED if a ray from it to the east crosses the edge. */
function crossing(x: Expr, y: Expr, edge: Edge<Expr>): Expr {
  const margin = expr.float(MARGIN);
  const term = (value: Expr, from: Expr, factor: Expr): Expr =>
    expr.arithmetic(expr.arithmetic(value, "-", from), "*", factor);
  const toTheLeft = expr.arithmetic(term(y, edge.south, edge.dx), "-", term(x, edge.x, edge.dy));
  const isLevel = expr.between(y, expr.arithmetic(edge.south, "-", margin), expr.arithmetic(edge.north, "+", margin));
  const isBeside = expr.and(expr.compare(y, ">=", edge.south), expr.compare(y, "<", edge.north));
  return expr.cases(
    [
      [expr.not(isLevel), expr.number(0)],
      [
        expr.and(expr.between(x, edge.west, edge.east), expr.compare(expr.call("abs", toTheLeft), "<=", margin)),
        expr.number(1),
      ],
      [expr.and(isBeside, expr.compare(toTheLeft, ">", expr.float(0))), expr.number(CROSSED)],
    ],
    expr.number(0),
  );
}

function isInside(x: Expr, y: Expr, polygon: Polygon): Expr {
  const crossings = expr.sumOver(edgesOf(polygon), (edge) => crossing(x, y, edge));
  return expr.compare(expr.call("mod", crossings, expr.number(2 * CROSSED)), "<>", expr.number(0));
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
      expr.not(expr.or(...options.polygon.map((each) => isInside(inDegrees(longitude), inDegrees(latitude), each)))),
    ),
  fault: () => "are not a position in the polygon",
});
