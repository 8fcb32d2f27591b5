// Two columns in one form, in which equal values group together and no value is lost as NULL.
import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";
import { isNumeric } from "../readings/number.js";
import { asInstant, asTime } from "../readings/time.js";
import { alikeNumbers } from "./alike-numbers.js";
import { flattened, type Operand } from "./operand.js";
import { type Pair, readAs } from "./read-as.js";

// What loaders take for a boolean, so that a file equals the table that was made from it.
const TRUE = "^ *([Tt]([Rr][Uu][Ee])?|[Yy][Ee][Ss]|1) *$";
const FALSE = "^ *([Ff]([Aa][Ll][Ss][Ee])?|[Nn][Oo]|0) *$";

const [ZERO, ONE] = [expr.number(0), expr.number(1)];

const NO_TEXT = expr.call("exactText", expr.when(expr.compare(ZERO, "=", ONE), expr.text("")));

const isText = ({ type }: Operand): boolean => type.kind === "text";
const isInstant = ({ type }: Operand): boolean => type.kind === "date" || type.kind === "timestamp";
const isFlag = ({ type }: Operand): boolean => type.kind === "boolean" || (type.kind === "integer" && !!type.flag);

function asFlag(operand: Operand): Operand {
  const { type, expr: value } = operand;
  const truth: [Expr, Expr] = isText(operand)
    ? [expr.matches(value, TRUE), expr.matches(value, FALSE)]
    : [value, expr.not(value)];
  const number = expr.cases([
    [truth[0], ONE],
    [truth[1], ZERO],
  ]);
  // A flag may hold any small integer.
  const digits = expr.when(
    expr.matches(value, "^-?[0-9]{1,9}$"),
    expr.call("textToDecimal", value, expr.number(18), ZERO),
  );
  const read = type.kind === "integer" ? value : isText(operand) ? expr.call("coalesce", number, digits) : number;
  return { ...readAs(operand, { kind: "integer" }, read), was: "boolean" };
}

function converted(pair: Pair): Pair | undefined {
  const [left, right] = pair;
  const both = (convert: (operand: Operand) => Operand): Pair => [convert(left), convert(right)];
  const typed = pair.filter((operand) => !isText(operand));
  if (typed.length === 0) return pair;
  if (typed.some(isFlag) && typed.every((each) => isFlag(each) || each.type.kind === "integer")) return both(asFlag);
  if (typed.every(isNumeric)) return alikeNumbers(pair);
  if (typed.every(isInstant)) {
    if (pair.every(({ type, timezone }) => type.kind === "date" && timezone === left.timezone)) return pair;
    const was = typed.every((each) => each.type.kind === "date" || each.was === "date") ? "date" : undefined;
    return both((each) => ({ ...readAs(each, { kind: "timestamp", zoned: false }, asInstant(each)), was }));
  }
  if (typed.every(({ type }) => type.kind === "time"))
    return both((each) => readAs(each, { kind: "time" }, asTime(each)));
  return undefined;
}

/** Undefined if the types cannot be compared. Either both have `odd`, or neither has. */
export function alike(left: Operand, right: Operand): Pair | undefined {
  const pair = converted([flattened(left), flattened(right)]);
  if (!pair?.some((operand) => operand.odd)) return pair;
  return pair.map((operand) => ({ ...operand, odd: operand.odd ?? NO_TEXT })) as Pair;
}

export function requireAlike(left: Operand, right: Operand): Pair {
  const pair = alike(left, right);
  if (pair) return pair;
  throw new Error(`Column ${left.name} (${left.type.kind}) cannot be compared with ${right.name} (${right.type.kind})`);
}
