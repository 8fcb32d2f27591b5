import { statSync } from "node:fs";
import { basename, join, posix } from "node:path";

export type Locate = (recorded: string, size?: number) => string;

/** Writers spell one place as s3a:// and s3://, or as file:/ and file:///. Iceberg's paths are not URL-encoded. */
const canonical = (path: string): string =>
  posix.normalize(path.replace(/^s3[an]:/, "s3:").replace(/^file:(\/\/(?=\/))?/, "")).replace(/\/$/, "");

/** Finds the table's files under `root`, to which it may have been moved or copied from its recorded `location`. */
export function locator(root: string, location: string): Locate {
  const prefixes = [location, root].map((folder) => `${canonical(folder)}/`);
  return (recorded, size) => {
    const path = canonical(recorded);
    const prefix = prefixes.find((each) => path.startsWith(each));
    if (!prefix) throw new Error(`The table's file ${basename(path)} lies outside its folder`);
    const found = join(root, path.slice(prefix.length));
    const stats = found.includes("\0") ? undefined : statSync(found, { throwIfNoEntry: false });
    if (!stats?.isFile()) throw new Error(`The table's file ${basename(path)} is missing`);
    if (stats.size !== (size ?? stats.size))
      throw new Error(`The table's file ${basename(path)} has ${stats.size} bytes, where the table records ${size}`);
    return found;
  };
}
