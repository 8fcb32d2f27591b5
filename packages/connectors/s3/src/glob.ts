import { SourceError } from "@assayql/core";

const WILDCARD = /[*?[]/;
const PART = /(?<=^|\/)\*\*(?:\/|$)|\*+|\?|\[!?\]?[^\]/]*\]|./gsu;

export const isGlob = (path: string): boolean => WILDCARD.test(path);

/** What every key that matches starts with. */
export const fixedStart = (glob: string): string => glob.split(WILDCARD, 1)[0] as string;

/** Up to the last slash, and with it. */
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/") + 1);

function translate(part: string, offset: number, glob: string): string {
  if (part === "**/") return "(?:.*/)?";
  if (part === "**" && offset + 2 === glob.length && (offset === 0 || glob[offset - 1] === "/")) return ".*";
  if (part.startsWith("*")) return "[^/]*";
  if (part === "?") return "[^/]";
  const [, negated, members] = /^\[(!?)(.+)\]$/su.exec(part) ?? [];
  if (members !== undefined) return `(?!/)[${negated && "^"}${members.replace(/[\\\][^]/g, "\\$&")}]`;
  return part.replace(/[\\^$.|+()[\]{}]/g, "\\$&");
}

/** The syntax of a glob of local files. A key is no path, so `..` and `//` are matched as they stand. */
export function globPattern(glob: string): RegExp {
  try {
    return new RegExp(`^${glob.replace(PART, translate)}$`, "su");
  } catch {
    throw new SourceError("source", `${glob} is not a glob: a range in [ ] runs backwards`);
  }
}
