import type { Type } from "protobufjs";
import type { Message } from "./fields.js";
import type { Procedure } from "./load-method.js";
import { refuse } from "./refuse.js";

const ONWARD = /^(next_?(page_?token|token|cursor|page|key|offset)|continuation_?token|has_?(more|next(_?page)?))$/i;
const TOTAL = /^total(_?(size|count))?$/i;

const fieldName = (type: Type, pattern: RegExp): string | undefined =>
  Object.keys(type.fields).find((name) => pattern.test(name));

const isSet = (value: unknown): boolean => !/^(|0|false|null)$/.test(String(value));

/** A field of the answer, or of a message in it, which says that the answer is not the whole. */
function signOfMore(answer: Message, rows: number): string | undefined {
  const inner = Object.values(answer).filter((value) => typeof value === "object" && value && "$type" in value);
  const entries = [answer, ...(inner as Message[])].flatMap((message) => Object.entries(message));
  return entries.find(([name, value]) =>
    ONWARD.test(name) ? isSet(value) : TOTAL.test(name) && Number(String(value)) > rows,
  )?.[0];
}

/** The request for the page after this answer, by the `page_token` of Google's AIP-158. Undefined after the last. */
export function nextRequest(
  procedure: Procedure,
  request: Message,
  answer: Message,
  rows: number,
): Message | undefined {
  if (Array.isArray(answer.unreachable) && answer.unreachable.length > 0)
    refuse(`${procedure.name} could not reach a part of its records`);
  const from = fieldName(procedure.response, /^next_?page_?token$/i);
  const to = fieldName(procedure.request, /^page_?token$/i);
  if (from && to) return String(answer[from] ?? "") === "" ? undefined : { ...request, [to]: answer[from] };
  const sign = signOfMore(answer, rows);
  if (sign) refuse(`By its ${sign}, the answer of ${procedure.name} is only a part. Only next_page_token is followed`);
  return undefined;
}
