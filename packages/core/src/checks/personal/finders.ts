// Each finder is TRUE for text that holds such data anywhere. What touches a letter or a digit is part of something else.
import * as expr from "../../expr/build.js";
import type { Expr } from "../../expr/expr.js";
import { either } from "../../patterns/any-of.js";
import { IBAN_LENGTHS } from "../../patterns/iban-lengths.js";
import { IPV4, ipv6Pattern } from "../../patterns/ip-address.js";
import { WHITE_SPACE } from "../../patterns/white-space.js";
import { passesLuhn, passesLuhnAt, passesMod97 } from "../../readings/check-digits.js";
import { ibanPatterns } from "../text/iban.js";

const WORD = "0-9A-Za-z_";

const alone = (pattern: string, before = `[^${WORD}]`, after = `[^${WORD}]`): string =>
  `(?:^|${before})(?:${pattern})(?:$|${after})`;

/** Nor may a number go on through one of these marks, as 1.2.3.4 does in the version 1.2.3.4.5. */
const wholeNumber = (pattern: string, marks: string): string =>
  alone(pattern, `[^${WORD}${marks}]|(?:^|[^0-9])[${marks}]`, `[^${WORD}${marks}]|[${marks}](?:$|[^0-9])`);

const LETTER = `[^\\x00-@\\[-\`{-\\x{bf}${WHITE_SPACE}]`;
const IN_NAME = `[^\\x00-,./:-@\\[-\`{-\\x{bf}${WHITE_SPACE}]`;
const EMAIL = `(?:${IN_NAME}|[_+])@(?:${IN_NAME}+[.])+${LETTER}{2}`;

const INTERNATIONAL = "[+][1-9](?:[ .-]?[(]?[0-9][)]?){7,14}";
const NORTH_AMERICAN = "(?:1[ .-]?)?(?:[(][2-9][0-9]{2}[)] ?|[2-9][0-9]{2}[ .-])[0-9]{3}[ .-][0-9]{4}";

const SSN = [
  "(?:00[1-9]|0[1-9][0-9]|[1-578][0-9]{2}|6[0-57-9][0-9]|66[0-57-9])",
  "(?:0[1-9]|[1-9][0-9])",
  "(?:000[1-9]|00[1-9][0-9]|0[1-9][0-9]{2}|[1-9][0-9]{3})",
];

/** The groups that cards are printed in. */
const CARD_LAYOUTS = [
  "#### #### #### ####",
  "#### #### #### #### ###",
  "#### ###### #####",
  "#### ###### ####",
  "#### #### #### #",
];
const LONGEST_CARD = 19;

/** Prose that can hold no candidate is cut out first, so that few positions are left to try. */
const withoutProse = (text: Expr): Expr =>
  expr.call("concat", expr.text(",,"), expr.replaceMatches(text, `[^${WORD}.][^0-9A-Z]*[^${WORD}.]`, ","));

/** Candidates may overlap, so each position is tried. A window starts with the two characters before one. */
function hasCandidate(text: Expr, pattern: string, width: number, holds: (window: Expr) => Expr): Expr {
  const tried = expr.anyWindow(withoutProse(text), width, holds);
  return expr.cases([[expr.matches(text, pattern), tried]], expr.boolean(false));
}

function hasCard(text: Expr): Expr {
  const plain = `[2-6][0-9]{12,${LONGEST_CARD - 1}}`;
  const grouped = (layout: string): string =>
    `[2-6]${layout
      .slice(1)
      .replaceAll(" ", "[ -]")
      .replace(/#+/g, (digits) => `[0-9]{${digits.length}}`)}`;
  // After a digit and a point come the decimals of a number.
  const startsWith = (window: Expr, pattern: string): Expr =>
    expr.matches(window, `^(?:(?s:.)[^${WORD}.]|[^0-9][.])(?:${pattern})(?:$|[^${WORD}])`);
  const any = [plain, ...CARD_LAYOUTS.map(grouped)].join("|");
  return hasCandidate(text, any, 26, (window) => {
    const run = expr.replaceMatches(expr.substring(window, 3, LONGEST_CARD), "[^0-9](?s:.*)", "");
    const inGroups = CARD_LAYOUTS.map((layout) => {
      const positions = [...layout.matchAll(/#/g)].map(({ index }) => index + 3);
      return expr.when(startsWith(window, grouped(layout)), passesLuhnAt(window, positions));
    });
    return expr.when(
      startsWith(window, any),
      expr.or(expr.when(startsWith(window, plain), passesLuhn(run, LONGEST_CARD)), ...inGroups),
    );
  });
}

/** Each country is followed by its length. */
const lengthTable = (): string =>
  IBAN_LENGTHS.map(([length, countries]) => countries.replace(/(\w+)\|?/g, `$1${length}`)).join("");

function hasIban(text: Expr): Expr {
  return hasCandidate(text, "[A-Z]{2}[0-9]{2}(?: ?[0-9A-Z]){11}", 72, (window) => {
    const table = expr.text(lengthTable());
    const afterCountry = expr.sum([expr.call("position", expr.substring(window, 3, 2), table), expr.number(2)]);
    const length = expr.call("toInteger", expr.call("substring", table, afterCountry, expr.number(2)));
    const candidate = expr.call(
      "substring",
      expr.replace(expr.substring(window, 3, 70), " ", ""),
      expr.number(1),
      length,
    );
    return expr.when(
      expr.matches(window, `^(?s:.)[^${WORD}]${either(...ibanPatterns())}(?:$|[^${WORD}])`),
      passesMod97(candidate),
    );
  });
}

function hasIpAddress(text: Expr): Expr {
  // Without a digit and a third group it is more likely code, as a::b and items[1::2] are.
  const hasLongForm = expr.matches(text, alone(ipv6Pattern(), `[^${WORD}:]|[G-Zg-z]:`, `[^${WORD}:]`));
  const isLikely = expr.matches(text, "[0-9A-Fa-f]{4}:[0-9A-Fa-f]{0,4}:[0-9A-Fa-f:]");
  return expr.or(expr.matches(text, wholeNumber(IPV4, ".")), expr.when(isLikely, hasLongForm));
}

export const FINDERS = {
  email: (text: Expr): Expr => expr.matches(text, EMAIL),
  phone: (text: Expr): Expr => expr.matches(text, `${alone(INTERNATIONAL)}|${wholeNumber(NORTH_AMERICAN, ".-")}`),
  card: hasCard,
  iban: hasIban,
  ssn: (text: Expr): Expr => expr.matches(text, wholeNumber(`${SSN.join("-")}|${SSN.join(" ")}`, "-")),
  ip: hasIpAddress,
};
