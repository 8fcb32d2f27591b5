import type { Field, Type } from "protobufjs";
import { type Message, messageTypeOf } from "./fields.js";
import type { Procedure } from "./load-method.js";
import { refuse } from "./refuse.js";

/** What Google's guidelines, and those that follow them, put beside a list. */
const BESIDE_A_LIST = /^(next_?page_?token|total(_?(size|count))?|unreachable)$/i;

export interface Records {
  type: Type;
  /** The names that lead from a message to its list. None, if the message is the row. */
  path: string[];
}

const isList = (field: Field): boolean => field.repeated && messageTypeOf(field) !== undefined;

/** An order with a list of items is a row, and a list of orders is not. Only the fields beside the list can tell. */
function detectPath({ name, response, isStream }: Procedure): string {
  const lists = response.fieldsArray.filter(isList);
  const others = response.fieldsArray.filter((field) => !isList(field) && !BESIDE_A_LIST.test(field.name));
  if (lists.length === 1 && others.length === 0) return (lists[0] as Field).name;
  const holdsList = (field: Field): boolean =>
    messageTypeOf(field)?.fieldsArray.some((inner) => field.map || isList(inner)) === true;
  const candidates = response.fieldsArray.filter((field) => isList(field) || holdsList(field));
  if (isStream || candidates.length === 0) return "$";
  const names = candidates.map((field) => field.name).join(" or ");
  return refuse(`The rows of ${name} could be in ${names}. Set record_path, to $ if the answer is itself the one row`);
}

export function findRecords(procedure: Procedure, given: string | undefined): Records {
  const written = (given ?? detectPath(procedure)).replace(/^\$\.?/, "");
  const path = written === "" ? [] : written.split(".");
  let type = procedure.response;
  for (const [index, name] of path.entries()) {
    const field = type.fieldsArray.find((each) => each.name === name);
    if (!field) return refuse(`${type.name} has no field ${name}. It has ${Object.keys(type.fields).join(", ")}`);
    const inner = field.map || (field.repeated && index < path.length - 1) ? undefined : messageTypeOf(field);
    type = inner ?? refuse(`${written} is not a message, or a list of messages, so it cannot be rows`);
  }
  return { type, path };
}

export const recordsOf = (message: Message, { path }: Records): Message[] =>
  path.reduce((found, name) => found.flatMap((each) => [each[name] ?? []].flat() as Message[]), [message]);
