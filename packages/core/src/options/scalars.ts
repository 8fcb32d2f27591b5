import { RE2JS } from "re2js";
import { messageOf } from "../errors.js";
import { isEmpty, isNull, type ScalarNode } from "../rules/node.js";
import { parseDateFormat } from "../spelling/date-format.js";
import { parseDuration } from "../values/duration.js";
import { exactNumber, toBig } from "../values/exact-number.js";
import { isNumberText } from "../values/grammar.js";
import { suggestName } from "../values/nearest-name.js";
import { parseShare, type Share } from "../values/share.js";
import { parseTime, parseTimezone, type TimeValue } from "../values/time.js";
import { INVALID, type JsonSchema, type Option, type ReadContext, reject } from "./option.js";

/** YAML and JSON give a type to what AQL takes as text. */
const ANY_SCALAR = { type: ["string", "number", "boolean"] };

const VARIABLE = { type: "string", pattern: "\\$\\{.+\\}" };

const orText = (schema: JsonSchema, pattern: string): JsonSchema => ({
  anyOf: [schema, { type: "string", pattern }, VARIABLE],
});

const PLACEHOLDER = /\{\{\s*([A-Za-z_]\w*)\s*\}\}/g;

function scalar<T>(
  schema: JsonSchema,
  parse: (node: ScalarNode, context: ReadContext) => T,
  { mayBeEmpty = false, takesTable = false } = {},
): Option<T> {
  return {
    schema,
    read(node, context) {
      if (node.kind !== "scalar") {
        return reject(node, context, `one value is expected, not a ${node.kind}. Put it in quotes if it is text`);
      }
      if (node.undefinedVariables) return INVALID;
      if (!mayBeEmpty && (isEmpty(node) || node.text === ""))
        return reject(node, context, "it has no value. Give it one");
      for (const [written, name] of node.text.matchAll(PLACEHOLDER)) {
        if (takesTable && name === "table") continue;
        const remedy = "Use {{ today }}, {{ now }} or, in SQL and names, {{ table }}";
        return reject(node, context, `${written} means nothing here. ${remedy}`, "unknown-placeholder");
      }
      try {
        return parse(node, context);
      } catch (error) {
        return reject(node, context, messageOf(error));
      }
    },
  };
}

/** Text, read by a function that throws to refuse it. */
export const parsed = <T>(
  description: string,
  parse: (text: string) => T,
  schema: JsonSchema = ANY_SCALAR,
): Option<T> => scalar({ description, ...schema }, (node) => parse(node.text));

export const text = (description: string): Option<string> => parsed(description, String);

/** Text that may be empty, or spelled like YAML's null. */
export const anyText = (description: string): Option<string> =>
  scalar({ description, type: [...ANY_SCALAR.type, "null"] }, (node) => node.text, { mayBeEmpty: true });

/** Text that is never printed or stored. */
export const secret = (description: string): Option<string> =>
  scalar({ description, ...ANY_SCALAR, writeOnly: true }, (node, context) => {
    context.secrets.add(node.text);
    return node.text;
  });

/** SQL, or other text in which `{{ table }}` may stand. */
export const sql = (description: string): Option<string> =>
  scalar({ description, ...ANY_SCALAR }, (node) => node.text, { takesTable: true });

export const column = (description = "The column, or a dotted path into one."): Option<string> => text(description);

export const oneOf = <const T extends string>(description: string, choices: readonly T[]): Option<T> =>
  parsed(
    description,
    (given) => {
      const choice = choices.find((each) => each === given.toLowerCase());
      if (choice === undefined) throw new Error(`${given} is not known. ${suggestName(given, choices)}`);
      return choice;
    },
    { anyOf: [{ enum: choices }, VARIABLE] },
  );

/** One of these formats, or one that a plugin adds. */
export const format = (description: string, known: readonly string[]): Option<string> =>
  scalar({ description, type: "string", examples: known }, (node, context) => {
    const choices = [...new Set([...known, ...(context.formats ?? [])])];
    const choice = choices.find((each) => each === node.text.toLowerCase());
    if (choice === undefined) throw new Error(`${node.text} is not known. ${suggestName(node.text, choices)}`);
    return choice;
  });

export const boolean = (description: string): Option<boolean> =>
  parsed(
    description,
    (given) => {
      if (!/^(true|false)$/i.test(given)) throw new Error(`${given} is not a boolean. Write true or false`);
      return given.toLowerCase() === "true";
    },
    orText({ type: "boolean" }, "^(true|false)$"),
  );

function parseNumber(given: string): number | string {
  if (!isNumberText(given)) throw new Error(`${given} is not a number. Write it as 1234.5, with no separators`);
  if (Math.abs(toBig(given).e) > 299) throw new Error(`${given} is out of range. Use a number from 1e-299 to 1e299`);
  return exactNumber(given.trim());
}

/** An exact number: a JavaScript number where a double holds it, and otherwise a decimal string. */
export const number = (description: string): Option<number | string> =>
  parsed(description, parseNumber, orText({ type: "number" }, "^[-+.0-9eE]+$"));

/** A whole number, 0 or more. */
export const count = (description: string): Option<number> =>
  parsed(
    description,
    (given) => {
      const value = parseNumber(given);
      if (typeof value === "number" && Number.isSafeInteger(value) && value >= 0) return value;
      throw new Error(`${given} is not a count. Write a whole number, 0 or more`);
    },
    orText({ type: "integer", minimum: 0 }, "^[0-9]+$"),
  );

/** A `lower` bound also takes `95` for 95%. An `upper` bound or a tolerance refuses that as ambiguous. */
export const share = (description: string, role: "lower" | "upper"): Option<Share> =>
  parsed(
    description,
    (given) => parseShare(given, role),
    orText({ type: "number", minimum: 0, maximum: 100 }, "^[0-9.]+ ?%?$"),
  );

/** In milliseconds. */
export const duration = (description: string): Option<number> =>
  parsed(description, parseDuration, {
    anyOf: [{ type: "string", pattern: "^([0-9.]+ *(ms|[wdhms]) *)+$" }, VARIABLE],
  });

/** As a check's `timezone` option, it sets the zone of the check's columns. */
export const timezone = (): Option<string> =>
  parsed("The zone of values that carry none: UTC, or an IANA name.", parseTimezone, { type: "string" });

/** How dates are written, as `DD/MM/YYYY`, `%d/%m/%Y` or `dmy`. */
export const dateFormat = (description: string): Option<string> =>
  parsed(description, (format) => parseDateFormat(format) && format);

export const pattern = (description: string): Option<string> =>
  parsed(description, (given) => {
    try {
      RE2JS.compile(given);
      return given;
    } catch (error) {
      const reason = /\(\?<?[=!]/.test(given) ? "look-around is not supported" : messageOf(error);
      throw new Error(`${reason}. Write the pattern in RE2 syntax, or use two checks`);
    }
  });

export type Bound = { kind: "number"; value: number | string } | (TimeValue & { written: string });

/** A number, a date, a timestamp or a time of day. */
export const bound = (description: string): Option<Bound> =>
  parsed(
    description,
    (given): Bound => {
      if (isNumberText(given)) return { kind: "number", value: parseNumber(given) };
      const time = parseTime(given);
      if (time) return { ...time, written: given };
      throw new Error(`${given} is not a number, date or time. Write 12.5, 2026-03-10, 2026-03-10T06:00:00Z or 06:00`);
    },
    { type: ["number", "string"] },
  );

export interface ListedValue {
  text: string;
  /** Written as an unquoted number with no leading zero, so that other spellings of it can match. */
  plainNumber: boolean;
}

/** A value to compare data with, or null. */
export const value = (description: string): Option<ListedValue | null> =>
  scalar(
    { description, type: [...ANY_SCALAR.type, "null"] },
    (node) => {
      if (isNull(node)) return null;
      return { text: node.text, plainNumber: node.plain && /^-?(0|[1-9]\d*)(\.\d+)?$/.test(node.text) };
    },
    { mayBeEmpty: true },
  );
