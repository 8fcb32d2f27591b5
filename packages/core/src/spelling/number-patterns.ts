import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";

export interface NumberStyle {
  mark: "." | ",";
  /** Negatives may stand in brackets, or end in their minus. */
  accounting: boolean;
  /** The symbols that may stand beside a number. */
  currencies: string;
}

export const CURRENCIES = "$€£¥₹₽₩";

const SPACES = " \u00a0\u202f";
const APOSTROPHES = "'’";

export function numberPattern({ mark, accounting, currencies }: NumberStyle): string {
  const other = mark === "." ? "," : ".";
  const grouped = [other, SPACES, APOSTROPHES].map((between) => `[1-9][0-9]{0,2}(?:[${between}][0-9]{3})+`);
  const indian = mark === "." ? ["[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}"] : [];
  const fraction = `[${mark}][0-9]${mark === "." ? "*" : "+"}`;
  const digits = `(?:(?:[0-9]+(?:${fraction})?|[${mark}][0-9]+)(?:[eE][+-]?[0-9]+)?|(?:${[...grouped, ...indian].join("|")})(?:[${mark}][0-9]+)?)`;
  const [before, after] = currencies
    ? [`(?:[${currencies}][${SPACES}]?)?`, `(?:[${SPACES}]?[${currencies}])?`]
    : ["", ""];
  const forms = [`[-+−]?${before}${digits}`, ...(currencies ? [`${before}[-−]${digits}`] : [])];
  if (accounting) forms.push(`${before}[(]${before}${digits}${after}[)]`, `${before}${digits}-`);
  return `^\\s*(?:${forms.join("|")})${after}\\s*$`;
}

export function respellNumber(text: Expr, style: NumberStyle): Expr {
  const replace = (value: Expr, pattern: string, by: string): Expr =>
    expr.call("regexReplace", value, expr.text(pattern), expr.text(by));
  const grouping = `${style.mark === "." ? "," : "."}${SPACES}${APOSTROPHES}`;
  const bare = replace(text, `^[^0-9.,]+|[^0-9]+$|[${grouping}]`, "");
  const sign = expr.cases([[expr.matches(text, "^[^0-9]*[-−(]|-[^0-9]*$"), expr.text("-")]], expr.text(""));
  return expr.cases([
    [
      expr.matches(text, numberPattern(style)),
      expr.call("concat", sign, style.mark === "," ? replace(bare, ",", ".") : bare),
    ],
    [expr.isNotNull(text), expr.text("?")],
  ]);
}
