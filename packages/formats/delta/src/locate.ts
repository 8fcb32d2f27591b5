import { statSync } from "node:fs";
import { basename, join, relative, resolve, sep } from "node:path";
import { damaged } from "./actions.js";

const ORIGIN = /^[a-z][a-z0-9+.-]*:(\/\/[^/]*)?(?=\/)|^(?=\/)/i;

/** The log spells paths as URIs. */
export function decodePath(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch (cause) {
    throw damaged("a path in it is not URL-encoded", cause);
  }
}

/** Finds the log's files in the table's folder, which may be a copy of the place where they were written. */
export class Locator {
  /** That place. The log does not record it, so the first absolute path decides, and all others must agree. */
  #original: string | undefined;

  constructor(private readonly folder: string) {}

  find(uri: string, size?: number | null): string {
    const path = decodePath(uri);
    const found = resolve(this.folder, ORIGIN.test(uri) ? this.#withinTable(path) : path);
    if (relative(this.folder, found).split(sep)[0] === "..") throw this.#outside(path);
    const stats = found.includes("\0") ? undefined : statSync(found, { throwIfNoEntry: false });
    if (!stats?.isFile())
      throw new Error(`The table's file ${basename(path)} is missing. VACUUM removes the files of old versions`);
    if (stats.size !== (size ?? stats.size))
      throw new Error(`The table's file ${basename(path)} has ${stats.size} bytes, where the log records ${size}`);
    return found;
  }

  #withinTable(absolute: string): string {
    const origin = ORIGIN.exec(absolute)?.[0] ?? "";
    const host = origin.replace(/^[^/]*\/*/, "");
    const steps = [host, ...absolute.slice(origin.length).split("/")].filter((step) => step !== "");
    const isFile = (skipped: number): boolean =>
      statSync(join(this.folder, ...steps.slice(skipped)), { throwIfNoEntry: false })?.isFile() ?? false;
    const skipped = steps.includes("..") ? -1 : steps.findIndex((_, at) => isFile(at));
    const original = steps.slice(0, skipped).join("/");
    this.#original ??= original;
    if (skipped === -1 || original !== this.#original) throw this.#outside(absolute);
    return steps.slice(skipped).join("/");
  }

  #outside(path: string): Error {
    return new Error(
      `The table's file ${basename(path)} lies outside its folder, as a shallow clone's do, or is missing`,
    );
  }
}
