import type { Column } from "./columns.js";
import type { Kind } from "./outline.js";

/** Past this many columns, a line leaves out those that are NULL. */
const MOST_SPELLED_OUT = 100;

/** One element or attribute. */
export interface Node {
  kind: Kind;
  text: string | null;
  members: Node[];
}

type Json = null | string | Json[] | { [key: string]: Json };

/** An item of a list. Null if it holds nothing. */
function toJson({ kind, text, members }: Node): Json {
  if (kind.isPlain) return text;
  const object: Record<string, Json> = Object.create(null);
  if (text !== null) object["#text"] = text;
  for (const member of members) {
    const { label, repeats } = member.kind;
    if (repeats) object[label] ??= [];
    if (repeats) (object[label] as Json[]).push(toJson(member));
    else object[label] = toJson(member);
  }
  return Object.values(object).some((value) => value !== null) ? object : null;
}

/** Gives a function that turns a record into a line of JSON. */
export function lineWriter(columns: Column[]): (record: Node) => string {
  const places = new Map(columns.map(({ kind }, place) => [kind, place]));
  const keys = columns.map(({ name }) => `${JSON.stringify(name)}:`);
  let values: Json[] = [];
  let keepsNulls = true;
  const collect = (node: Node): void => {
    const place = places.get(node.kind);
    if (place !== undefined && columns[place]?.isList) {
      values[place] ??= [];
      (values[place] as Json[]).push(toJson(node));
      return;
    }
    if (place !== undefined) values[place] = node.text;
    for (const member of node.members) collect(member);
  };
  return (record) => {
    values = [];
    collect(record);
    let line = "";
    for (let place = 0; place < keys.length; place++) {
      const value = values[place] ?? null;
      // Otherwise one repeat in the file would make every empty element of that name count as a value.
      const isNull = value === null || (Array.isArray(value) && value.every((item) => item === null));
      if (!isNull || keepsNulls) line += `${line && ","}${keys[place]}${isNull ? "null" : JSON.stringify(value)}`;
    }
    keepsNulls = keys.length <= MOST_SPELLED_OUT;
    return `{${line}}\n`;
  };
}
