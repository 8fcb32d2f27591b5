// A comparison of two numbers, such as `abs(right - left) <= 0.002 * left`. It is parsed, and never run as code.
import { toBig } from "../../values/exact-number.js";
import { add, divide, type Fraction, fractionOf, multiply, negate, order } from "./fraction.js";

type Sides = Record<"left" | "right", Fraction>;
type Term = (sides: Sides) => Fraction;

export type Condition = (sides: Sides) => boolean;

const LONGEST = 500;
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?%?|[a-z_]\w*|[<>=!]=|<>|\S/g;

const COMPARISONS = new Map<string, (difference: bigint) => boolean>([
  ["<", (difference) => difference < 0n],
  ["<=", (difference) => difference <= 0n],
  [">", (difference) => difference > 0n],
  [">=", (difference) => difference >= 0n],
  ["=", (difference) => difference === 0n],
  ["==", (difference) => difference === 0n],
  ["!=", (difference) => difference !== 0n],
  ["<>", (difference) => difference !== 0n],
]);

const OPERATORS: Map<string, (a: Fraction, b: Fraction) => Fraction>[] = [
  new Map(Object.entries({ "+": add, "-": (a: Fraction, b: Fraction) => add(a, negate(b)) })),
  new Map(Object.entries({ "*": multiply, "/": divide })),
];

const greater = (a: Fraction, b: Fraction): Fraction => (order(a, b) > 0n ? a : b);
const lesser = (a: Fraction, b: Fraction): Fraction => (order(a, b) < 0n ? a : b);
const magnitude = (value: Fraction): Fraction => greater(value, negate(value));

export function parseCondition(text: string): Condition {
  if (text.length > LONGEST) throw new Error(`it is longer than ${LONGEST} characters, which is the limit`);
  const tokens: string[] = text.toLowerCase().match(TOKEN) ?? [];
  let at = 0;
  const refuse = (wanted: string): never => {
    const found = tokens[at] === undefined ? "it ends" : `it has ${tokens[at]}`;
    throw new Error(`${found} where ${wanted} is expected. Write a comparison such as abs(right - left) <= 1% * left`);
  };
  const take = (token: string): boolean => tokens[at] === token && ++at > 0;
  const after = (token: string): Term => (take(token) ? arithmetic() : refuse(token));
  const closed = (term: Term): Term => (take(")") ? term : refuse(")"));

  function operand(): Term {
    const token = tokens[at] ?? "";
    if (token === "(") return closed(after("("));
    if (take("left") || take("right")) return (sides) => sides[token as keyof Sides];
    if (take("+")) return operand();
    if (take("-")) {
      const inner = operand();
      return (sides) => negate(inner(sides));
    }
    if (take("abs")) {
      const inner = closed(after("("));
      return (sides) => magnitude(inner(sides));
    }
    if (take("min") || take("max")) {
      const [a, b] = [after("("), closed(after(","))];
      return (sides) => (token === "min" ? lesser : greater)(a(sides), b(sides));
    }
    const digits = token.replace(/%$/, "");
    if (!/^\.?\d/.test(token) || Math.abs(toBig(digits).e) > 100) refuse("left, right, a number, abs, min or max");
    at++;
    const value = divide(fractionOf(digits), [digits === token ? 1n : 100n, 1n]);
    return () => value;
  }

  function arithmetic(level = 0): Term {
    const operators = OPERATORS[level];
    if (!operators) return operand();
    let term = arithmetic(level + 1);
    for (;;) {
      const operate = operators.get(tokens[at] ?? "");
      if (!operate) return term;
      at++;
      const [a, b] = [term, arithmetic(level + 1)];
      term = (sides) => operate(a(sides), b(sides));
    }
  }

  function comparison(): Condition {
    const a = arithmetic();
    const holds = COMPARISONS.get(tokens[at] ?? "") ?? refuse("a sign such as <= or =");
    at++;
    const b = arithmetic();
    return (sides) => holds(order(a(sides), b(sides)));
  }

  function joined(word: "and" | "or", part: () => Condition): Condition {
    const parts = [part()];
    while (take(word)) parts.push(part());
    return (sides) => parts[word === "and" ? "every" : "some"]((each) => each(sides));
  }

  const condition = joined("or", () => joined("and", comparison));
  if (at < tokens.length) refuse('its end, "and" or "or"');
  const unused = ["left", "right"].find((side) => !tokens.includes(side));
  if (unused) throw new Error(`it never reads ${unused}. Write a comparison of left and right`);
  return condition;
}
