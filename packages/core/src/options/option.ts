import type { Diagnostics } from "../rules/diagnostics.js";
import type { RuleNode } from "../rules/node.js";
import type { Secrets } from "../rules/secrets.js";

export type JsonSchema = { [keyword: string]: unknown };

/** One definition gives an option its JSON Schema, its TypeScript type and its validation. Build it with `option`. */
export interface Option<T> {
  readonly schema: JsonSchema;
  /** Never set. It carries the type. */
  readonly value?: T;
  /** @internal */
  read(node: RuleNode, context: ReadContext): T | Invalid;
}

export interface OptionalOption<T> extends Option<T> {
  readonly optional: true;
}

export interface ObjectOption<T> extends Option<T> {
  readonly fields: Readonly<Record<string, Option<unknown>>>;
}

/** @internal */
export interface ReadContext {
  /** What is being read, for messages. */
  subject: string;
  diagnostics: Diagnostics;
  secrets: Secrets;
  /** Keys that the caller took out of this map, and that a misspelt one may have meant. */
  otherKeys?: readonly string[];
  /** The formats that plugins have added. */
  formats?: readonly string[];
}

/** @internal The value is unusable. A diagnostic says why, unless it waits for a variable. */
export const INVALID: unique symbol = Symbol.for("assay.invalid");

/** @internal */
export type Invalid = typeof INVALID;

/** @internal An error's first sentence is the message, and the rest is the remedy. */
export function reject(node: RuleNode, context: ReadContext, explanation: string, code = "invalid-value"): Invalid {
  const [, message = explanation, remedy] =
    /^(.*)\. ((?:Write|Give|Put|Use|Did|Choose|Keep|The nearest)\b.*?)[.]?$/s.exec(explanation) ?? [];
  const advice = remedy && (remedy.endsWith("?") ? remedy : `${remedy}.`);
  context.diagnostics.add(node.at, code, `${context.subject}: ${message}`, advice);
  return INVALID;
}
