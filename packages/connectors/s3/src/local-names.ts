import { createHash } from "node:crypto";
import { SourceError } from "@assayql/core";

/** In bytes. File systems take 255, and this leaves room to tell two names apart. */
const LONGEST_NAME = 240;

const UNSAFE =
  process.platform === "win32" ? /[\p{Cc}\\<>:"|?*]|[. ]$|^(?=(con|prn|aux|nul|com\d|lpt\d)\b)./giu : /[\p{Cc}\\]/gu;

const EXTENSIONS = /(\.\w{1,10}){0,2}$/;

const percent = (text: string): string => Buffer.from(text).toString("hex").toUpperCase().replace(/../g, "%$&");

const withSuffix = (name: string, suffix: string): string => name.replace(EXTENSIONS, (found) => `~${suffix}${found}`);

/** Percent signs are how a partition's value is escaped, so it reads back the same. */
function safeName(part: string): string {
  const name = /^\.{0,2}$/.test(part) ? percent(part || "/") : part.replace(UNSAFE, percent);
  if (Buffer.byteLength(name) <= LONGEST_NAME) return name;
  const hash = createHash("sha256").update(part).digest("hex").slice(0, 16);
  return `${[...name].slice(0, 40).join("")}~${hash}${EXTENSIONS.exec(name)?.[0]}`;
}

function safeFolder(part: string): string {
  if (part.includes("=") && Buffer.byteLength(part.replace(UNSAFE, percent)) > LONGEST_NAME)
    throw new SourceError(
      "source",
      `The partition ${part.slice(0, 40)}… has a name of more than ${LONGEST_NAME} bytes`,
    );
  return safeName(part);
}

/** The relative path of a prefix that ends in a slash, or of the folder that a key is in. */
export const localFolder = (key: string): string => key.split("/").slice(0, -1).map(safeFolder).join("/");

/** A relative path for each key: inside the folder that it is joined to, and no other key's. */
export function localPaths(keys: readonly string[], ignoresCase: boolean): string[] {
  const fold = (path: string): string => (ignoresCase ? path.normalize().toLowerCase() : path);
  const folders = keys.map(localFolder);
  const taken = new Map<string, string>();
  for (const parts of [...new Set(folders)].map((folder) => folder.split("/"))) {
    parts.forEach((part, index) => {
      const path = fold(parts.slice(0, index + 1).join("/"));
      const other = taken.get(path) ?? part;
      if (other !== part && part.includes("="))
        throw new SourceError(
          "source",
          `This machine's file system cannot tell the partitions ${other} and ${part} apart`,
        );
      taken.set(path, part);
    });
  }
  return keys.map((key, index) => {
    const [folder, wanted] = [folders[index] && `${folders[index]}/`, safeName(key.slice(key.lastIndexOf("/") + 1))];
    let name = wanted;
    for (let copy = 2; taken.has(fold(folder + name)); copy++) name = withSuffix(wanted, String(copy));
    taken.set(fold(folder + name), name);
    return folder + name;
  });
}
