import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";
import type { TimePart, TimePattern } from "./date-format.js";

export const anyOf = (patterns: readonly TimePattern[]): string =>
  `(?i)^\\s*(?:${patterns.map((each) => each.pattern).join("|")})\\s*$`;

const replace = (text: Expr, pattern: string, by: string): Expr =>
  expr.call("regexReplace", text, expr.text(pattern), expr.text(by));

const reformat = (text: Expr, from: string, to: string): Expr =>
  expr.call("reformatTime", text, expr.text(from), expr.text(to));

/** NULL for a date or an hour that does not exist. */
function inGrammar(text: Expr, written: TimePattern): Expr {
  const parts = (template: string): Expr =>
    replace(
      text,
      anyOf([written]),
      template.replace(/\{(\w+)\}/g, (_, name: TimePart) =>
        written.parts.includes(name) ? `\\${written.parts.indexOf(name) + 1}` : "",
      ),
    );
  const hour = expr.shared(parts("{hour} {half}m"));
  const clock = expr.call(
    "concat",
    expr.cases([[expr.matches(hour, "(?i)[ap]"), reformat(hour, "%I %p", "%H")]], reformat(hour, "%H m", "%H")),
    replace(replace(parts(":{minute}:{second}.{fraction}{zone}"), ":?[.]([^0-9]|$)", "\\1"), "(?i)z|utc|gmt", "Z"),
  );
  if (!written.parts.includes("year")) return clock;
  const format = `%${written.hasShortYear ? "y" : "Y"}-%${written.hasMonthName ? "b" : "m"}-%d`;
  const date = reformat(parts("{year}-{month}-{day}"), format, "%Y-%m-%d");
  const hasClock = expr.compare(hour, "<>", expr.text(" m"));
  return expr.call("concat", date, expr.cases([[hasClock, expr.call("concat", expr.text(" "), clock)]], expr.text("")));
}

/** Text in one of these patterns as the grammar would have it. Any other stays as it is. */
export function respellTime(text: Expr, patterns: readonly TimePattern[]): Expr {
  const branches = patterns.map((written): [Expr, Expr] => [
    expr.matches(text, anyOf([written])),
    expr.call("coalesce", inGrammar(text, written), expr.text("?")),
  ]);
  return branches.length === 0 ? text : expr.shared(expr.cases(branches, text));
}

/** A count of days or seconds, to the millisecond. Those of `unix` are in UTC, whatever the source's zone. */
export function respellCount(text: Expr, { seconds, epoch }: { seconds: number; epoch: number }): Expr {
  const count = expr.call("textToFloat", replace(text, ",", "."));
  const milliseconds = expr.arithmetic(
    expr.arithmetic(count, "-", expr.number(epoch)),
    "*",
    expr.number(seconds * 1000),
  );
  const written = expr.call(
    "epochMillisecondsToText",
    milliseconds,
    expr.text(`%Y-%m-%d %H:%M:%S.%g${epoch === 0 ? "Z" : ""}`),
  );
  const shortened = replace(written, " 00:00:00[.]000$", "");
  return expr.shared(
    expr.cases([[expr.matches(text, "^\\s*-?[0-9]+([.,][0-9]+)?\\s*$"), expr.call("coalesce", shortened, text)]], text),
  );
}
