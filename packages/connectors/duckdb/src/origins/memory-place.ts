import { createHash } from "node:crypto";
import { createWriteStream, existsSync } from "node:fs";
import { rename } from "node:fs/promises";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { type ConnectContext, type Data, SourceError } from "@assayql/core";
import type { ReaderOptions } from "../config.js";
import type { Workspace } from "../files/data-file.js";
import { localPlace } from "./local-place.js";
import { type Place, readerOptionsOf } from "./place.js";
import { jsonLine } from "./row-json.js";

const FLUSH_AT = 1 << 18;

/** A generator or a stream that is read again gives no rows, and no error. */
const spent = new WeakSet<object>();

function claim(name: string, data: Data): void {
  if (spent.has(data))
    throw new SourceError("source", `The data passed as ${name} was read before, and can be read only once`);
  if ("next" in data || "read" in data || "getReader" in data) spent.add(data);
}

/** Writes bytes as they are and objects as JSON Lines, and says which they were. */
async function spool(name: string, data: Data, path: string, signal: AbortSignal): Promise<"rows" | "bytes"> {
  let kind: "rows" | "bytes" | undefined;
  async function* chunks(): AsyncIterable<string | Uint8Array> {
    let [lines, count] = ["", 0];
    for await (const item of data instanceof Uint8Array ? [data] : data) {
      count++;
      kind ??= item instanceof Uint8Array ? "bytes" : "rows";
      if (kind === "bytes" && item instanceof Uint8Array) yield item;
      else if (kind === "rows" && typeof item === "object" && item !== null && !Array.isArray(item))
        lines += jsonLine(item);
      else
        throw new Error(
          `item ${count} is not ${kind === "rows" ? "an object, so it cannot be a row" : "bytes, as the first is"}`,
        );
      if (lines.length < FLUSH_AT) continue;
      yield lines;
      lines = "";
    }
    yield lines;
  }
  await pipeline(chunks, createWriteStream(path), { signal }).catch((cause: Error) => {
    const subject = name === "-" ? "Standard input" : `The data passed as ${name}`;
    throw new SourceError("source", `${subject} cannot be read: ${cause.message}`, { cause });
  });
  return kind ?? (name === "-" || "read" in data || data instanceof Uint8Array ? "bytes" : "rows");
}

/** What a program passed to the run. It is written to the run's folder once, for every connection that reads it. */
export function memoryPlace(name: string, config: ReaderOptions, context: ConnectContext, space: Workspace): Place {
  const data = Object.hasOwn(context.data, name) ? context.data[name] : undefined;
  const stored = (rows: Data): Promise<string> =>
    space.once(["spool", name], async () => {
      const base = join(await context.runFolder(), createHash("sha256").update(name).digest("hex"));
      const paths = { rows: `${base}.jsonl`, bytes: base };
      const earlier = Object.values(paths).find((path) => existsSync(path));
      if (earlier) return earlier;
      claim(name, rows);
      const path = paths[await spool(name, rows, `${base}.part`, space.signal)];
      await rename(`${base}.part`, path);
      return path;
    });
  return {
    resolve: localPlace({}, context, space).resolve,
    async describe(path, tables) {
      if (typeof data !== "object" || data === null)
        throw new SourceError("source", `No data was passed to the run as ${name}`);
      if (path !== undefined) throw new SourceError("source", `${name} is one table, and has no path ${path}`);
      const options = readerOptionsOf(config);
      const isRows = !("schema" in data) && (Symbol.iterator in data || Symbol.asyncIterator in data);
      if (!isRows) {
        await space.once(["claim", name], async () => claim(name, data));
        return tables.describeObject(name, data, options);
      }
      const shown = name === "-" ? "stdin" : name;
      const found = [{ kind: "file" as const, path: await stored(data) }];
      const table = await tables.describe({ found, name: shown, fileName: shown }, options);
      return { ...table, printedSql: `"${shown.replaceAll('"', '""')}"` };
    },
  };
}
