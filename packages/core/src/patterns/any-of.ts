import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";
import { withOtherCases } from "../regex/character-set.js";

/** PostgreSQL refuses a pattern that is too complex. */
const LONGEST_PATTERN = 8000;

export const either = (...patterns: string[]): string => `(?:${patterns.join("|")})`;

/** A pattern for this very text. */
export const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

const casesOf = new Map<string, string>();

function caselessCharacter(character: string): string {
  const point = character.codePointAt(0) as number;
  const members = withOtherCases([[point, point]]).flatMap(([from, to]) =>
    Array.from({ length: to - from + 1 }, (_, step) => String.fromCodePoint(from + step)),
  );
  return members.length > 1 ? `[${members.join("")}]` : escaped(character);
}

/** A pattern for this text in any case, by Unicode's simple case folding. Each engine's `lower` has its own rules. */
export const caseless = (text: string): string =>
  text.replace(/./gsu, (character) => {
    if (!casesOf.has(character)) casesOf.set(character, caselessCharacter(character));
    return casesOf.get(character) as string;
  });

/** For a keyword, in which the Kelvin sign is no K. */
export const keyword = (word: string): string =>
  word.replace(/./gs, (each) => (/[a-z]/i.test(each) ? `[${each.toUpperCase()}${each.toLowerCase()}]` : escaped(each)));

/** Whether the whole of a text matches one of the patterns. */
export function isAnyOf(text: Expr, patterns: readonly string[]): Expr {
  const groups: string[] = [];
  for (const pattern of patterns) {
    const last = groups.at(-1);
    if (last === undefined || last.length + pattern.length > LONGEST_PATTERN) groups.push(pattern);
    else groups[groups.length - 1] = `${last}|${pattern}`;
  }
  return expr.or(...groups.map((group) => expr.matches(text, `^(?:${group})$`)));
}
