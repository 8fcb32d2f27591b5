import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";
import type { TableSchema } from "../protocol/table.js";
import { textAsBoolean } from "../readings/boolean.js";
import { textAsFloat } from "../readings/text-number.js";
import { textAsDate, textAsInstant, textAsTime } from "../readings/time.js";
import { PLACEHOLDER } from "../spelling/spelling.js";
import { grammar } from "../values/grammar.js";
import { countRows } from "./count.js";
import type { Rounds } from "./rounds.js";

/** How the user's SQL sees a column of text. */
export interface InferredType {
  name: string;
  /** NULL for a field that does not fit. */
  reading: Expr;
  misfits: number;
}

/** More decimals than this are a printed double, and would overflow a DECIMAL when multiplied. */
const MOST_DECIMALS = 12;

export const INFERRING = "column types";

/**
 * The type that at least half of a column's fields fit, or undefined for text. `codes` are text too. Every row counts, so that the answer
 * does not depend on their order.
 */
export async function inferType(
  rounds: Rounds,
  schema: TableSchema,
  text: Expr,
  timezone: string,
): Promise<InferredType | "codes" | undefined> {
  const relation = { schema, filters: [] };

  const float = textAsFloat(text);
  const count = (where: Expr): Promise<number> => countRows(rounds, relation, where, INFERRING);
  const ofNumbers = (value: Expr): Expr => expr.when(expr.isNotNull(float), value);
  const others = (where: Expr): Promise<number> => count(expr.when(expr.isNull(float), where));
  const greatest = async (of: Expr): Promise<number> =>
    Number(await rounds.figure({ relation, measure: { fn: "max", of } }, INFERRING));

  const [present, placeholders, numbers, padded, exponents, scale, size, booleans, dates, instants, zoned, times] =
    await Promise.all([
      count(expr.isNotNull(text)),
      others(expr.matches(text, PLACEHOLDER)),
      count(expr.isNotNull(float)),
      count(ofNumbers(expr.matches(text, "^[^0-9.]*0[0-9]"))),
      count(ofNumbers(expr.matches(text, "[eE]"))),
      greatest(ofNumbers(expr.call("charactersAfterPoint", text))),
      greatest(expr.call("abs", float)),
      others(expr.isNotNull(textAsBoolean(text))),
      others(expr.isNotNull(textAsDate(text))),
      others(expr.isNotNull(textAsInstant(text, "UTC"))),
      others(expr.matches(text, grammar.zonedTimestamp)),
      others(expr.isNotNull(textAsTime(text))),
    ]);
  // With no values it must suit any SQL, as a bare NULL does.
  if (present === 0) return { name: "null", reading: expr.NULL, misfits: 0 };

  const most = Math.max(numbers, booleans, instants, times);
  if (most === 0 || most * 2 < present - placeholders) return undefined;
  const as = (type: string, reading: Expr): InferredType => ({ name: type, reading, misfits: present - most });
  if (most === numbers) {
    // A leading zero marks a code, such as a postcode, which would lose it as a number.
    if (padded > 0) return "codes";
    const digits = Math.floor(Math.log10(Math.max(size, 1))) + 1 + scale;
    if (exponents > 0 || scale > MOST_DECIMALS || digits > 37) return as("float", float);
    const exact = expr.call("textToExactNumber", text, expr.number(digits), expr.number(scale));
    return as(
      scale === 0 ? "integer" : "decimal",
      expr.readable(ofNumbers(exact), expr.when(expr.matches(text, grammar.number), exact)),
    );
  }
  if (most === booleans) return as("boolean", textAsBoolean(text));
  if (most === times) return as("time", textAsTime(text));
  return dates === instants
    ? as("date", textAsDate(text))
    : as("timestamp", textAsInstant(text, zoned > 0 ? timezone : "UTC"));
}
