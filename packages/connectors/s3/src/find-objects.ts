import type { FileRequest } from "@assayql/connector-duckdb";
import { SourceError } from "@assayql/core";
import type { Bucket, StoredObject } from "./bucket.js";
import { parseUrl } from "./config.js";
import { fixedStart, folderOf, globPattern, isGlob } from "./glob.js";

const MOST_OBJECTS = 1_000_000;

export interface Found {
  objects: StoredObject[];
  /** The prefix that they share. Undefined for one object that was named by its key. */
  folder?: string;
}

/** What consoles and Hadoop leave to stand for a folder. */
const isMarker = ({ key, size }: StoredObject): boolean => size === 0 && /(\/|_\$folder\$)$/.test(key);

/** What a name under this path starts with. Under a glob or an object, that is its folder. */
async function folderAt(bucket: Bucket, path: string, signal: AbortSignal): Promise<string> {
  if (path === "" || isGlob(path) || path.endsWith("/")) return folderOf(fixedStart(path));
  return typeof (await bucket.head(path, signal)) === "object" ? folderOf(path) : `${path}/`;
}

export async function resolvePath(
  bucket: Bucket,
  own: string,
  request: FileRequest,
  signal: AbortSignal,
): Promise<string> {
  let path = own;
  for (const name of [request.path, request.file]) {
    if (name === undefined) continue;
    const [folder, url] = [await folderAt(bucket, path, signal), parseUrl(name)];
    const isUnder = url ? url.bucket === bucket.name && url.path.startsWith(folder) : !/^\/|:\/\//.test(name);
    if (!isUnder || name.split("/").includes(".."))
      throw new SourceError("source", `${name} does not lie under s3://${bucket.name}/${folder}`);
    path = url?.path ?? folder + name.replace(/^\.\//, "");
  }
  return path;
}

async function listMatches(bucket: Bucket, path: string, signal: AbortSignal): Promise<Required<Found>> {
  const pattern = isGlob(path) ? globPattern(path.replace(/\/$/, "/**")) : undefined;
  const prefix = pattern ? fixedStart(path) : path.replace(/[^/]$/su, "$&/");
  const isDeep = !pattern || /\/|\*\*/.test(path.slice(prefix.length));
  const objects: StoredObject[] = [];
  for await (const object of bucket.list(prefix, isDeep, signal)) {
    if (isMarker(object) || pattern?.test(object.key) === false) continue;
    if (objects.push(object) > MOST_OBJECTS)
      throw new SourceError(
        "source",
        `s3://${bucket.name}/${path} has more than 1,000,000 objects, which is the limit`,
      );
  }
  return { objects, folder: folderOf(prefix) };
}

/** A key of that very name comes first: it may hold `[`, and reading it takes no right to list. */
export async function findObjects(bucket: Bucket, path: string, signal: AbortSignal): Promise<Found> {
  const exact = path === "" || path.endsWith("/") ? "missing" : await bucket.head(path, signal);
  // Some services keep an empty object under a folder's name.
  if (typeof exact === "object" && (exact.size > 0 || /\.\w+$/.test(path))) return { objects: [exact] };
  const found = await listMatches(bucket, path, signal);
  if (found.objects.length > 0) return found;
  if (typeof exact === "object") return { objects: [exact] };
  const url = `s3://${bucket.name}/${path}`;
  if (isGlob(path)) throw new SourceError("source", `No object matches ${url}`);
  if (exact === "refused") throw new SourceError("source", `Access to ${url} is denied, or there is no such object`);
  const hint = path.startsWith("/") ? ". Its key would start with a slash" : "";
  throw new SourceError("source", `There is no object at or under ${url}${hint}`);
}
