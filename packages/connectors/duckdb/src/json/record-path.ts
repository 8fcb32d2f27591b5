import { open } from "node:fs/promises";
import type { DataFile } from "../files/data-file.js";
import { type JsonPlace, walkJson } from "./walk-json.js";

/** What APIs and exports call the list of records in their answer. */
const USUAL_NAME = /^(data|items|records|results?|rows|values?|features|entries|hits|docs|content)$/i;
const MOST_LEVELS = 3;

/** `data.items`, `$.data.items[*]` or `/data/items`. `$` alone is the whole document. */
export function parseRecordPath(text: string): string[] {
  const bare = text.replace(/\[\*?\]/g, "").replace(/^\$\.?/, "");
  return bare.split(bare.startsWith("/") ? "/" : ".").filter((key) => key !== "");
}

const keysOf = (place: JsonPlace): string[] => place.filter((key) => key !== undefined);

/** For a file that is one object: the list of records that it only wraps, and what to tell the user. */
export async function findWrapper(file: DataFile, signal: AbortSignal): Promise<{ keys: string[]; note?: string }> {
  const lists = new Map<string, { keys: string[]; hasObjects: boolean; hasOthers: boolean }>();
  const top = new Set<string>();
  /** The members that are a list, or an object whose first key is 0. */
  const series = new Set<string>();
  let documents = 0;
  const value = (place: JsonPlace, first: string): boolean | "stop" => {
    if (place.length === 0) return ++documents > 1 && "stop";
    if (place.length === 1) top.add(String(place[0]));
    if (place.length === 2 && (place[1] ?? "0") === "0" && (place[1] || first !== "{")) series.add(String(place[0]));
    const inList = place.indexOf(undefined);
    if (inList === -1 && first === "[" && place.length <= MOST_LEVELS)
      lists.set(place.join("."), { keys: keysOf(place), hasObjects: false, hasOthers: false });
    const list = inList === place.length - 1 ? lists.get(keysOf(place).join(".")) : undefined;
    if (list) list[first === "{" ? "hasObjects" : "hasOthers"] = true;
    return false;
  };
  // What is broken is reported later, by line where it can be.
  const isWhole = await walkJson(file.path, { value }, signal).then(
    () => documents === 1,
    () => signal.throwIfAborted(),
  );
  if (isWhole && top.size > 1 && (series.size === top.size || [...top].every((key, index) => key === String(index))))
    throw new Error(
      'it holds a data frame by column or by index. Write it as records, such as with orient="records", or for one row set record_path: $',
    );
  const stem = file.innerName.replace(/\.[^.]*$/, "").toLowerCase();
  const isRecord = [...top].some((key) => /^(_?id|uuid)$|_id$/i.test(key) && !/^(request|trace)_id$/i.test(key));
  const candidates = [...lists.values()].filter((list) => isWhole && !list.hasOthers);
  const wrapped = candidates.filter(({ keys }) => {
    const name = keys.at(-1) as string;
    return (
      (top.size === 1 && candidates.length === 1) ||
      (!isRecord && (USUAL_NAME.test(name) || name.toLowerCase() === stem))
    );
  });
  const [only, another] = wrapped;
  if (only && !another)
    return {
      keys: only.keys,
      note: `The rows are the items of ${only.keys.join(".")}. For one row, set record_path: $`,
    };
  const names = (another ? wrapped : candidates.filter((list) => list.hasObjects)).map((list) => list.keys.join("."));
  if (another) throw new Error(`its records could be those in ${names.join(" or ")}. Set record_path`);
  return {
    keys: [],
    note: names[0] && `The file is one row. To check the items of ${names.join(" or ")}, set record_path`,
  };
}

/** Writes the items of the lists at a path as JSON Lines. An object there is one record. */
export async function extractRecords(
  source: string,
  keys: string[],
  target: string,
  signal: AbortSignal,
): Promise<void> {
  const output = await open(target, "w");
  let found = 0;
  const value = (place: JsonPlace, first: string): boolean => {
    const named = keysOf(place);
    if (named.length !== keys.length || named.some((key, index) => key !== keys[index])) return false;
    if (place.at(-1) === undefined) return true;
    found++;
    return first !== "[";
  };
  await walkJson(source, { value, kept: (bytes) => output.writeFile(bytes) }, signal).finally(() => output.close());
  if (found === 0) throw new Error(`it has nothing at the record_path ${keys.join(".")}`);
}
