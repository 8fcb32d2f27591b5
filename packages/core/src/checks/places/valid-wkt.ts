import * as expr from "../../expr/build.js";
import type { Expr } from "../../expr/expr.js";
import { option } from "../../options/index.js";
import { either, keyword } from "../../patterns/any-of.js";
import { defineTextCheck } from "../text/text-check.js";

const SPACE = "[ \\t\\n\\r]";

/** Each number becomes #, and spaces are tidied. Points then have one length, which engines can repeat without a stack. */
const STEPS: [pattern: string, by: string][] = [
  ["#", "?"],
  ["[+-]?(?:[0-9]+[.]?[0-9]*|[.][0-9]+)(?:[eE][+-]?[0-9]+)?", "#"],
  [`${SPACE}+`, " "],
  [" ?[(] ?", "("],
  [" ?[)] ?", ")"],
  [" ?, ?", ","],
];

const EMPTY = keyword("EMPTY");

const listOf = (item: string, least = 1): string => `[(]${item}(?:,${item}){${least - 1},}[)]`;

/** The geometries whose points have this many numbers, under a tag such as Z. */
function geometries(tag: string, numbers: number): string {
  const point = Array.from({ length: numbers }, () => "#").join(" ");
  const [single, line, polygon] = [`[(]${point}[)]`, listOf(point, 2), listOf(listOf(point, 4))];
  const many = (item: string): string => listOf(either(item, EMPTY));
  const bodies = {
    POINT: single,
    LINESTRING: line,
    POLYGON: polygon,
    MULTIPOINT: either(listOf(point), many(single)),
    MULTILINESTRING: many(line),
    MULTIPOLYGON: many(polygon),
  };
  const tagged = tag && ` ?${keyword(tag)}`;
  return either(...Object.entries(bodies).map(([name, body]) => keyword(name) + tagged + either(body, ` ${EMPTY}`)));
}

const MOST_NESTED = 3;

function isWkt(text: Expr): Expr {
  const simple = either(
    geometries("", 2),
    geometries("", 3),
    geometries("Z", 3),
    geometries("M", 3),
    geometries("ZM", 4),
  );
  const collection = `${keyword("GEOMETRYCOLLECTION")}(?: ?(?:[Zz][Mm]?|[Mm]))?${either(listOf("@"), ` ${EMPTY}`)}`;
  const steps: [string, string][] = [
    ["@", "?"],
    ...STEPS,
    [simple, "@"],
    ...Array.from({ length: MOST_NESTED }, (): [string, string] => [collection, "@"]),
  ];
  return expr.matches(
    steps.reduce((each, [pattern, by]) => expr.replaceMatches(each, pattern, by), text),
    "^ ?@ ?$",
  );
}

export const validWkt = defineTextCheck({
  type: "valid_wkt",
  description: "Every value has the syntax of a geometry in well-known text.",
  options: option.object({ column: option.column() }),
  passes: isWkt,
  fault: () => "are not well-known text",
});
