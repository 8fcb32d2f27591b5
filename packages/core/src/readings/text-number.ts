// Numbers in text. Doubles decide nearly every row, at a twentieth of the cost of decimals, and digits settle a tie.
import type Big from "big.js";
import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";
import { grammar } from "../values/grammar.js";

/** A double tells apart any two decimals of this many digits. */
export const DIGITS_OF_A_DOUBLE = 15;

/** The nearest double to a number in text, or NULL if the text is not in the grammar. */
export function textAsFloat(text: Expr): Expr {
  const portable = expr.when(expr.matches(text, grammar.number), expr.call("textToFloat", text));
  return expr.shared(expr.shortcut("readNumber", [text, expr.text(grammar.number)], portable));
}

export function compareText(text: Expr, operator: "<" | "=" | ">", bound: Big): Expr {
  const value = textAsFloat(text);
  const nearest = expr.float(bound.toString());
  return expr.cases(
    [[expr.compare(value, "=", nearest), onTie(text, operator, bound)]],
    expr.compare(value, operator, nearest),
  );
}

export const significantDigits = (text: Expr): Expr =>
  expr.call("regexReplace", text, expr.text("^[^1-9]+|[^1-9]*[eE].*|[^1-9]+$|[^0-9]"), expr.text(""));

/** TRUE or FALSE. It takes a few lists however many numbers there are, since engines plan a long OR slowly. */
export function textEqualsAny(text: Expr, numbers: Big[]): Expr {
  const groups = new Map<string, Big[]>();
  for (const number of numbers) {
    // Among numbers of one sign, size and first digit, the same digits mean the same number.
    const key = number.eq(0)
      ? "zero"
      : number.c.length <= DIGITS_OF_A_DOUBLE
        ? "short"
        : `${number.s} ${number.e} ${number.c[0]}`;
    if (!groups.get(key)?.push(number)) groups.set(key, [number]);
  }
  const digits = significantDigits(text);
  const matches = [...groups].map(([key, group]) => {
    const rounded = expr.isIn(
      textAsFloat(text),
      group.map((number) => expr.float(number.toString())),
    );
    if (key === "zero") return expr.when(rounded, settleTie(text, "=", group[0] as Big));
    if (key === "short")
      return expr.when(rounded, expr.compare(expr.call("length", digits), "<=", expr.number(DIGITS_OF_A_DOUBLE)));
    return expr.when(
      rounded,
      expr.isIn(
        digits,
        group.map((number) => expr.text(number.c.join(""))),
      ),
    );
  });
  return expr.cases([[expr.or(...matches), expr.boolean(true)]], expr.boolean(false));
}

export function textIsOutside(text: Expr, limits: { operator: "<" | ">"; bound: Big }[]): Expr {
  const decide = (value: Expr, unreadable: Expr): [Expr, Expr][] => [
    [unreadable, expr.boolean(true)],
    ...limits.map(({ operator, bound }): [Expr, Expr] => [
      expr.compare(value, operator, expr.float(bound.toString())),
      expr.boolean(true),
    ]),
    ...limits.flatMap(({ operator, bound }, index): [Expr, Expr][] => {
      // Two bounds can round to one double.
      const tied = limits.filter((other) => other.bound.toNumber() === bound.toNumber());
      const ties =
        tied.length > 1 ? tied.map((each) => onTie(text, each.operator, each.bound)) : [onTie(text, operator, bound)];
      return tied.length > 1 && index > 0
        ? []
        : [[expr.compare(value, "=", expr.float(bound.toString())), expr.or(...ties)]];
    }),
  ];
  const value = textAsFloat(text);
  const inward = (operator: "<" | ">"): Expr => {
    const sign = operator === "<" ? 1 : -1;
    const bound = limits.find((limit) => limit.operator === operator)?.bound.toNumber() ?? -sign * 1e300;
    return expr.float(bound + sign * (Math.abs(bound) * 1e-12 + 1e-300));
  };
  // In WHERE each mention of the number parses it again, so one test settles the rows that are well inside.
  const fast = expr.cases(
    [
      [expr.between(value, inward("<"), inward(">")), expr.boolean(false)],
      ...decide(value, expr.and(expr.isNotNull(text), expr.isNull(value))),
    ],
    expr.boolean(false),
  );
  return expr.readable(
    fast,
    expr.cases(decide(expr.call("textToFloat", text), expr.not(expr.matches(text, grammar.number)))),
  );
}

function onTie(text: Expr, operator: "<" | "=" | ">", bound: Big): Expr {
  // Short text can still underflow to 0, as 1e-400 does.
  if (bound.eq(0) || bound.c.length > DIGITS_OF_A_DOUBLE) return settleTie(text, operator, bound);
  const short = expr.compare(expr.call("length", text), "<=", expr.number(DIGITS_OF_A_DOUBLE));
  return expr.cases([[short, expr.boolean(operator === "=")]], settleTie(text, operator, bound));
}

/** For text that rounds to the same double as the bound, and so has the same sign and all but the same size. */
function settleTie(text: Expr, operator: "<" | "=" | ">", bound: Big): Expr {
  if (bound.eq(0)) {
    if (operator === "=") return expr.not(expr.matches(text, "^[^eE]*[1-9]"));
    return expr.matches(text, operator === "<" ? "^[^eE]*-[0.]*[1-9]" : "^[^eE-]*[1-9]");
  }
  const significant = significantDigits(text);
  const digits = bound.c.join("");
  if (operator === "=") return expr.compare(significant, "=", expr.text(digits));

  // Across a power of ten, digits sort the wrong way round: 0.999… is below 1.
  const smaller = (operator === "<") === bound.s > 0;
  const byDigits = expr.compare(significant, smaller ? "<" : ">", expr.text(digits));
  const across = { "1": "^[^1-9]*9", "9": "^[^1-9]*1" }[digits.charAt(0)];
  if (across === undefined) return byDigits;
  return expr.cases([[expr.matches(text, across), expr.boolean(smaller === digits.startsWith("1"))]], byDigits);
}
