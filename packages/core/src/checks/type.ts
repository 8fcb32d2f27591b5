import Big from "big.js";
import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";
import { option } from "../options/index.js";
import type { Column } from "../protocol/check.js";
import { textAsBoolean } from "../readings/boolean.js";
import { compareNumber, isNaNIn, isNumeric } from "../readings/number.js";
import { respelled } from "../readings/respelled.js";
import { textAsFloat } from "../readings/text-number.js";
import { textAsDate, textAsInstant, textAsTime } from "../readings/time.js";
import { decimalGrammar, grammar } from "../values/grammar.js";
import { suggestName } from "../values/nearest-name.js";
import { defineRowCheck } from "./define-check.js";

export const KINDS = ["string", "integer", "float", "decimal", "boolean", "date", "timestamp", "time"] as const;

export interface Expected {
  kind: (typeof KINDS)[number];
  size?: { precision: number; scale: number };
  written: string;
}

export function parseExpected(text: string): Expected {
  const written = text.toLowerCase().replace(/\s/g, "");
  const [, precision, scale = "0"] = /^decimal\((\d+)(?:,(\d+))?\)$/.exec(written) ?? [];
  if (precision !== undefined) {
    const size = { precision: Number(precision), scale: Number(scale) };
    if (size.precision >= 1 && size.precision <= 38 && size.scale <= size.precision)
      return { kind: "decimal", size, written };
    throw new Error(`${text} cannot be. Give a precision from 1 to 38, and a scale no larger`);
  }
  const kind = KINDS.find((each) => each === written);
  if (kind) return { kind, written };
  throw new Error(
    `${text} is not a type. ${written.startsWith("decimal(") ? 'Put it in quotes: "decimal(10,2)"' : suggestName(text, KINDS)}`,
  );
}

function textFits(text: Expr, { kind, size }: Expected): Expr {
  if (size) return expr.matches(text, decimalGrammar(size.precision, size.scale));
  switch (kind) {
    case "string":
      return expr.boolean(true);
    case "integer":
      return expr.matches(text, grammar.integer);
    case "float":
      return expr.isNotNull(textAsFloat(text));
    case "decimal":
      return expr.and(expr.isNotNull(textAsFloat(text)), expr.not(expr.matches(text, "[eE]")));
    case "boolean":
      return expr.isNotNull(textAsBoolean(text));
    case "date":
      return expr.isNotNull(textAsDate(text));
    case "time":
      return expr.isNotNull(textAsTime(text));
    case "timestamp":
      return expr.and(expr.isNotNull(textAsInstant(text, "UTC")), expr.matches(text, ":"));
  }
}

function asSpelled(column: Column, { kind, size }: Expected): Expr {
  if (kind === "string" || kind === "boolean") return column.expr;
  if (kind === "time") return respelled(column, "time").expr;
  if (kind === "date" || kind === "timestamp") return respelled(column, "instant", "validity").expr;
  return respelled(column, "number", kind === "integer" || size ? "value" : "validity").expr;
}

function typedFits(column: Column, { kind, size }: Expected): Expr {
  const { type } = column;
  if (kind === "float") return expr.boolean(isNumeric(column));
  if (kind === "boolean" && type.kind === "integer" && type.flag)
    return expr.isIn(column.expr, [0, 1].map(expr.number));
  const scale = type.kind === "integer" ? 0 : type.kind === "decimal" ? (type.scale ?? Infinity) : undefined;
  if (scale === undefined || (kind !== "integer" && kind !== "decimal")) return expr.boolean(type.kind === kind);

  const wantedScale = kind === "integer" ? 0 : (size?.scale ?? Infinity);
  const rounded = (): Expr => expr.call("round", column.expr, expr.number(wantedScale));
  const limit = size && new Big(10).pow(size.precision - size.scale).toFixed();
  return expr.and(
    expr.not(isNaNIn(column)),
    scale > wantedScale ? expr.compare(column.expr, "=", rounded()) : expr.boolean(true),
    ...(limit ? [compareNumber(column, "<", limit), compareNumber(column, ">", `-${limit}`)] : []),
  );
}

/** TRUE for a value that is present and is not of the type. */
export function isMisfit(column: Column, expected: Expected): Expr {
  const fits =
    column.type.kind === "text" ? textFits(asSpelled(column, expected), expected) : typedFits(column, expected);
  return expr.and(expr.isNotNull(column.expr), expr.not(fits));
}

export const type = defineRowCheck({
  type: "type",
  description: "Every value is of a type. Text is read by the language's grammar.",
  options: option.object({
    column: option.column(),
    expected: option.parsed(`One of ${KINDS.join(", ")}, or decimal(p,s).`, parseExpected, {
      anyOf: [{ enum: KINDS }, { type: "string", pattern: "^decimal\\(.+\\)$|\\$\\{.+\\}" }],
    }),
  }),
  failingRows: ({ column, expected }, { table }) => isMisfit(table.column(column), expected),
  fault: ({ expected }) => `are not of type ${expected.written}`,
  observed: (_, { column }, { table, failingRows, rowCount }) => ({
    stored_as: table.column(column).type.kind,
    fitting_rows: rowCount - failingRows,
  }),
  expected: ({ expected }) => expected.written,
});
