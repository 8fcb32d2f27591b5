import type { Column } from "../protocol/check.js";
import { isNumberText } from "../values/grammar.js";
import type { Comparison, Expr, LiteralType, Operator, Relation } from "./expr.js";

const literal = (type: LiteralType, value: string): Expr => ({ kind: "literal", type, value });

const operation = (operator: Operator, ...args: Expr[]): Expr => ({ kind: "operator", operator, args });

export const NULL = literal("null", "");

export const boolean = (value: boolean): Expr => literal("boolean", String(value));

export const text = (value: string): Expr => literal("text", value);

function numeric(type: "number" | "float", value: number | string): Expr {
  const digits = String(value).trim();
  // A number goes into SQL unquoted, so nothing else may pass for one.
  if (!isNumberText(digits)) throw new Error(`${digits} is not a number`);
  return literal(type, digits);
}

/** An exact number. */
export const number = (value: number | string): Expr => numeric("number", value);

/** The double nearest to a number. */
export const float = (value: number | string): Expr => numeric("float", value);

/** A date, a timestamp without a zone, or a time of day, written as SQL does: `2026-03-10 06:00:00`. */
export const temporal = (type: "date" | "timestamp" | "time", value: string): Expr => literal(type, value);

const isBoolean = (term: Expr, value: boolean): boolean =>
  term.kind === "literal" && term.type === "boolean" && term.value === String(value);

function junction(operator: "and" | "or", terms: Expr[]): Expr {
  const neutral = operator === "and";
  if (terms.some((term) => isBoolean(term, !neutral))) return boolean(!neutral);
  const args = terms
    .filter((term) => !isBoolean(term, neutral))
    .flatMap((term) => (term.kind === "operator" && term.operator === operator ? term.args : [term]));
  return args.length > 1 ? { kind: "operator", operator, args } : (args[0] ?? boolean(neutral));
}

export const and = (...terms: Expr[]): Expr => junction("and", terms);

export const or = (...terms: Expr[]): Expr => junction("or", terms);

export function not(term: Expr): Expr {
  if (term.kind === "literal" && term.type === "boolean") return boolean(term.value === "false");
  return operation("not", term);
}

export const isNull = (value: Expr): Expr => operation("is null", value);

export const isNotNull = (value: Expr): Expr => operation("is not null", value);

export const compare = (left: Expr, operator: Comparison, right: Expr): Expr => operation(operator, left, right);

export const arithmetic = (left: Expr, operator: "+" | "-" | "*", right: Expr): Expr =>
  operation(operator, left, right);

export const isIn = (value: Expr, list: Expr[]): Expr =>
  list.length === 0 ? boolean(false) : { kind: "operator", operator: "in", args: [value, ...list] };

/** The value of the first branch whose condition is TRUE. Later branches are not evaluated. */
export const cases = (branches: [condition: Expr, value: Expr][], otherwise?: Expr): Expr => ({
  kind: "case",
  args: [...branches.flat(), ...(otherwise ? [otherwise] : [])],
});

/** `value` where `condition` is TRUE, and NULL elsewhere. */
export const when = (condition: Expr, value: Expr): Expr =>
  isBoolean(condition, true) ? value : cases([[condition, value]]);

/** One of the dialect's functions. A dialect that lacks it makes the check an error. */
export const call = (fn: string, ...args: Expr[]): Expr => ({ kind: "call", fn, args });

/** A function that a dialect may have a faster form of. */
export const shortcut = (fn: string, args: Expr[], portable: Expr): Expr => ({ kind: "call", fn, args, portable });

export const shared = (value: Expr): Expr => (value.kind === "shared" ? value : { kind: "shared", args: [value] });

/** A fast form for the engine to run, and a plain one for the user to read. */
export const readable = (fast: Expr, plain: Expr): Expr => ({ kind: "shared", args: [fast], plain });

export const between = (value: Expr, low: Expr, high: Expr): Expr => operation("between", value, low, high);

/** An RE2 pattern matches somewhere in the text. */
export const matches = (value: Expr, pattern: string): Expr => call("regexMatch", value, text(pattern));

export const replace = (value: Expr, part: string, by: string): Expr => call("replace", value, text(part), text(by));

/** Every match of an RE2 pattern is replaced. The replacement is plain, since some engines capture nothing. */
export const replaceMatches = (value: Expr, pattern: string, by: string): Expr =>
  call("regexReplace", value, text(pattern), text(by));

/** `start` counts from 1. */
export const substring = (value: Expr, start: number, length: number): Expr =>
  call("substring", value, number(start), number(length));

/** Added in halves, since engines limit how deep an expression may be. */
export function sum(terms: Expr[]): Expr {
  if (terms.length < 2) return terms[0] ?? number(0);
  return arithmetic(sum(terms.slice(0, terms.length >> 1)), "+", sum(terms.slice(terms.length >> 1)));
}

/** The sum of a small whole number over one or more rows of doubles, whose fields the term gets by name. */
export function sumOver<Name extends string>(
  rows: Record<Name, number>[],
  term: (row: Record<Name, Expr>) => Expr,
): Expr {
  const names = Object.keys(rows[0] ?? {}) as Name[];
  const fields = Object.fromEntries(names.map((name, index) => [name, call("constantAt", number(index))]));
  const constants = rows.flatMap((row) => names.map((name) => float(row[name])));
  return call("sumOver", term(fields as Record<Name, Expr>), number(names.length), ...constants);
}

/**
 * Computes a text once, for a body that uses it many times. The body may use nothing else of the row, and nothing
 * `shared`. Where these nest, no name may start with another.
 */
export function withText(name: string, value: Expr, body: (value: Expr) => Expr): Expr {
  const variable = call("variable", text(name));
  return call("withText", variable, value, body(variable));
}

/** Whether the `width` characters from some position of a text meet a condition, which is as the body of `withText`. */
export function anyWindow(value: Expr, width: number, condition: (window: Expr) => Expr): Expr {
  const variable = call("variable", text("window"));
  return call("anyWindow", variable, value, number(width), condition(variable));
}

/** TRUE where the user's SQL is, and otherwise FALSE. A row with a field that the SQL cannot read is FALSE. */
export const holds = (sql: string): Expr => ({ kind: "condition", sql, misfits: "false" });

/** Whether some row of `within` has these values as its key. Meaningful only where no value is NULL. */
export const member = (values: Expr[], within: Relation, key: Expr[]): Expr => ({
  kind: "member",
  args: values,
  within: { schema: within.schema, filters: within.filters },
  key,
});

const HASHABLE = new Set(["text", "integer", "decimal", "date", "timestamp"]);

/** TRUE for each row of `within` whose key holds no NULL and occurs more than once. */
export const duplicated = (key: Column[], within: Relation): Expr => ({
  kind: "duplicated",
  args: key.map((column) => column.expr),
  within: { schema: within.schema, filters: within.filters },
  hashable: key.every(({ type }) => HASHABLE.has(type.kind) && (type.kind !== "decimal" || type.scale !== undefined)),
  integer: key.length === 1 && key[0]?.type.kind === "integer",
});
