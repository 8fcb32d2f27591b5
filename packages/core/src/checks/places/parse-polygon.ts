import { isNumberText } from "../../values/grammar.js";

export type Point = [longitude: number, latitude: number];

/** Rings, each of which ends where it starts. */
export type Polygon = Point[][];

/** Each corner adds to the statement, and to the work for each row. */
const MOST_CORNERS = 500;

const REMEDY = "Write it as POLYGON((0 0, 4 0, 4 3, 0 0)), each longitude before its latitude";

function parseRing(text: string): Point[] {
  const points = text.split(",").map((point): Point => {
    const [x = "", y = "", ...more] = point.trim().split(/\s+/);
    if (
      more.length > 0 ||
      !isNumberText(x) ||
      !isNumberText(y) ||
      Math.abs(Number(x)) > 180 ||
      Math.abs(Number(y)) > 90
    )
      throw new Error(`${point.trim().slice(0, 60)} is not a position. ${REMEDY}`);
    return [Number(x), Number(y)];
  });
  if (new Set(points.map(String)).size < 3 || String(points[0]) !== String(points.at(-1)))
    throw new Error(`a ring must have three corners or more, and end where it starts. ${REMEDY}`);
  return points;
}

/** From a POLYGON or a MULTIPOLYGON in well-known text. */
export function parsePolygons(wkt: string): Polygon[] {
  if (wkt.split(",").length > MOST_CORNERS)
    throw new Error(`the polygon has more than ${MOST_CORNERS} points. Give a simpler one`);
  const rings: string[] = [];
  const outline = wkt.replace(/\(([^()]*)\)/g, (_, ring: string) => `#${rings.push(ring) - 1}`).replace(/\s/g, "");
  const polygon = String.raw`\(#\d+(,#\d+)*\)`;
  if (
    wkt.includes("#") ||
    !new RegExp(`^(POLYGON${polygon}|MULTIPOLYGON\\(${polygon}(,${polygon})*\\))$`, "i").test(outline)
  )
    throw new Error(`it is not a POLYGON or a MULTIPOLYGON. ${REMEDY}`);
  return (outline.match(/\([^()]*\)/g) ?? []).map((each) =>
    (each.match(/\d+/g) ?? []).map((index) => parseRing(rings[Number(index)] as string)),
  );
}
