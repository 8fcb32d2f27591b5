import { SourceError } from "@assayql/core";
import type { Json } from "./json.js";

const DEEPEST_ENVELOPE = 12;
/** Lists that say something of an answer, and are not its records. */
const ASIDE = /^(_?links|errors|warnings|extensions)(\.|$)/;

/** Each value that is not in an array, with its path. */
export function* envelope(json: Json, path = "", depth = 0): Generator<[string, Json]> {
  if (!json.isObject) yield [path, json];
  else if (depth < DEEPEST_ENVELOPE)
    for (const [key, value] of json.entries) yield* envelope(value, path === "" ? key : `${path}.${key}`, depth + 1);
}

/** An empty list counts, since the records may be none while another list has some. */
const listsIn = (json: Json): string[] =>
  [...envelope(json)].filter(([, { text }]) => /^\[\s*[{\]]/.test(text)).map(([path]) => path);

/** As for a file, it may also be written `$.data.items[*]` or `/data/items`. */
export function toDottedPath(written: string): string {
  const bare = written.replace(/\[\*?\]/g, "").replace(/^\$\.?/, "");
  return (bare.startsWith("/") ? bare.slice(1).replaceAll("/", ".") : bare) || "$";
}

export function detectRecordPath(json: Json): string {
  if (json.isArray) return "$";
  const [only, ...others] = listsIn(json).filter((path) => !ASIDE.test(path));
  // An answer with a key of its own may be one record, that has a list in it.
  if (only !== undefined && json.entries.some(([key]) => /^(_?id|uuid)$/i.test(key))) others.unshift("$");
  if (only !== undefined && others.length === 0) return only;
  throw new SourceError(
    "source",
    only === undefined
      ? "The answer has no list of records. If it is one record, set record_path: $"
      : `The records could be at ${[only, ...others.slice(0, 9)].join(" or ")}. Set record_path`,
  );
}

/** Each as one line of JSON. */
export function recordsAt(json: Json, path: string, page: number): string[] {
  const list = json.at(path);
  if (list?.isObject && list === json) return [json.text.replace(/[\r\n]/g, "")];
  if (!list?.isArray) {
    const lists = listsIn(json).slice(0, 10).join(", ");
    throw new SourceError("source", `Page ${page} has no list at ${path}${lists && `. It has one at ${lists}`}`);
  }
  return list.items.map((item, index) => {
    if (item.isObject) return item.text.replace(/[\r\n]/g, "");
    throw new SourceError("source", `Item ${index + 1} of page ${page} is not an object, so it cannot be a row`);
  });
}
