import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";
import type { ListedValue } from "../options/scalars.js";
import { caseless, isAnyOf } from "../patterns/any-of.js";
import type { Column } from "../protocol/check.js";
import { toBig } from "../values/exact-number.js";
import { grammar, isNumberText } from "../values/grammar.js";
import { parseTime } from "../values/time.js";
import { compareNumber, isNumeric } from "./number.js";
import { respelled } from "./respelled.js";
import { textEqualsAny } from "./text-number.js";
import { asInstant, asTime, timeLiteral } from "./time.js";

/** Whether a value that is not NULL is in a rule's list. A listed value that the column cannot hold matches nothing. */
export function isOneOf(column: Column, values: readonly ListedValue[], caseSensitive = true): Expr {
  const texts = values.map((value) => value.text);
  const { kind } = column.type;
  if (kind === "text") return textIsOneOf(column, values, caseSensitive);
  if (isNumeric(column)) {
    const isFlag = column.type.kind === "integer" && column.type.flag;
    const numbers = isFlag ? texts.map((text) => text.replace(/^true$/i, "1").replace(/^false$/i, "0")) : texts;
    const equalities = numbers.filter(isUsableNumber).map((text) => compareNumber(column, "=", text));
    const literals = equalities.flatMap((equality) => (equality.kind === "operator" ? equality.args.slice(1) : []));
    return expr.isIn(column.expr, literals);
  }
  if (kind === "boolean") {
    const listed = (pattern: string): boolean => texts.some((text) => new RegExp(pattern).test(text));
    const booleans = [true, false].filter((value) => listed(value ? grammar.true : grammar.false));
    return expr.isIn(column.expr, booleans.map(expr.boolean));
  }
  if (kind === "date" || kind === "timestamp" || kind === "time") {
    const times = texts
      .flatMap((text) => parseTime(text) ?? [])
      .filter((t) => (t.kind === "time") === (kind === "time"));
    const literals = times.map((time) => timeLiteral(time, column.timezone));
    return expr.isIn(kind === "time" ? asTime(column) : asInstant(column), literals);
  }
  throw new Error(`Column ${column.name} holds ${kind} values, which cannot be compared with a list`);
}

const isUsableNumber = (text: string): boolean => isNumberText(text) && Math.abs(toBig(text).e) < 300;

function textIsOneOf(column: Column, values: readonly ListedValue[], caseSensitive: boolean): Expr {
  const texts = values.map((value) => value.text);
  const written = caseSensitive
    ? expr.isIn(column.expr, texts.map(expr.text))
    : isAnyOf(column.expr, texts.map(caseless));
  const numbers = column.untyped
    ? values.filter((v) => v.plainNumber && isUsableNumber(v.text)).map((v) => v.text)
    : [];
  if (numbers.length === 0) return written;

  return expr.cases(
    [[written, expr.boolean(true)]],
    textEqualsAny(respelled(column, "number").expr, numbers.map(toBig)),
  );
}
