import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";
import type { Column } from "../protocol/check.js";
import { grammar } from "../values/grammar.js";
import type { TimeValue } from "../values/time.js";
import { respelled } from "./respelled.js";

const inUtc = (local: Expr, timezone: string): Expr =>
  timezone === "UTC" ? local : expr.call("localToUtc", local, expr.text(timezone));

/** A date or timestamp in text as a timestamp in UTC, or NULL. */
export function textAsInstant(text: Expr, timezone: string): Expr {
  return expr.shared(
    expr.cases([
      [expr.matches(text, grammar.localTimestamp), inUtc(expr.call("textToTimestamp", text), timezone)],
      [expr.matches(text, grammar.zonedTimestamp), expr.call("zonedTextToUtc", text)],
    ]),
  );
}

export const textAsDate = (text: Expr): Expr =>
  expr.shared(expr.when(expr.matches(text, grammar.date), expr.call("textToDate", text)));

export const textAsTime = (text: Expr): Expr =>
  expr.shared(expr.when(expr.matches(text, grammar.time), expr.call("textToTime", text)));

/** A column's dates or timestamps, as timestamps in UTC. Text that is neither is NULL. */
export function asInstant(column: Column): Expr {
  const { name, type, expr: value, timezone } = respelled(column, "instant");
  if (type.kind === "text") return textAsInstant(value, timezone);
  if (type.kind === "date") return inUtc(expr.call("dateToTimestamp", value), timezone);
  if (type.kind === "timestamp") return type.zoned ? expr.call("zonedToUtc", value) : inUtc(value, timezone);
  throw new Error(`Column ${name} holds ${type.kind} values, not dates or timestamps`);
}

/** A column's times of day. Text that is none is NULL. */
export function asTime(column: Column): Expr {
  const { name, type, expr: value } = respelled(column, "time");
  if (type.kind === "text") return textAsTime(value);
  if (type.kind === "time") return value;
  throw new Error(`Column ${name} holds ${type.kind} values, not times of day`);
}

/** A rule's value, to compare with `asTime` or `asInstant` of a column in that zone. */
export function timeLiteral(time: TimeValue, timezone: string): Expr {
  if (time.kind === "time") return expr.temporal("time", time.value);
  const literal = expr.temporal("timestamp", time.kind === "date" ? `${time.value} 00:00:00` : time.value);
  return time.zoned ? literal : inUtc(literal, timezone);
}

/** TRUE for text that is present, but that `reading` could not read. */
export const isUnreadable = (column: Column, reading: Expr): Expr =>
  column.type.kind === "text" ? expr.and(expr.isNotNull(column.expr), expr.isNull(reading)) : expr.boolean(false);

/** A measured `asInstant` is in UTC, and says so. Any other value stays as it is. */
export function showInstant(value: unknown): string | null {
  return typeof value === "string" ? value.replace(/^([\d-]+)[T ]([\d:.]+)$/, "$1T$2Z") : null;
}
