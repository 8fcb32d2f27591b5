import { type Expr, expr, type Tally } from "@assayql/core";

/** Longer text is prose, whose shape tells nothing. */
const LONGEST_SHAPED = 64;

const RUNS: [pattern: string, mark: string][] = [
  // All but white space and printable ASCII counts as a letter, so that no name in another script shows through.
  ["[^\\t\\n\\r -`{-~]+", "a"],
  ["[A-Z]+", "A"],
  ["[0-9]+", "9"],
];

export const shapeOf = (text: Expr): Expr =>
  expr.when(
    expr.compare(expr.call("length", text), "<=", expr.number(LONGEST_SHAPED)),
    RUNS.reduce((rest, [run, mark]) => expr.call("regexReplace", rest, expr.text(run), expr.text(mark)), text),
  );

const DOMAIN = "@[A-Za-z0-9-]+[.][A-Za-z0-9.-]*[A-Za-z]{2}";
const PHONE = "[+][0-9][0-9 ().-]{6,18}[0-9]|[(]?[0-9]{3}[)]?[ .-][0-9]{3}[ .-][0-9]{4}";
const IPV4 = "[0-9]{1,3}([.][0-9]{1,3}){3}";
const IPV6 =
  "([0-9A-Fa-f]{1,4}:){7}[0-9A-Fa-f]{1,4}|[0-9A-Fa-f]{4}:[0-9A-Fa-f:]{0,30}:[0-9A-Fa-f]{0,4}::?[0-9A-Fa-f]{1,4}";
const SOCIAL_SECURITY = "[0-9]{3}-[0-9]{2}-[0-9]{4}";
const CARD = "[2-6][0-9]{3}[ -]?[0-9]{4}[ -]?[0-9]{2}[ -]?[0-9]{2}[ -]?[0-9]{2,7}";
const IBAN = "[A-Z]{2}[0-9]{2}( ?[A-Z0-9]{4}){2}( ?[0-9]{3,4})[ A-Z0-9]{0,24}";

const WITHIN = [PHONE, IPV4, IPV6, SOCIAL_SECURITY, CARD, IBAN].join("|");

/** The first that matches. They err towards `personal`, which costs only the column's top values. */
const FORMS = {
  blank: "^\\s*$",
  email: `^[^@\\s:]+${DOMAIN}$`,
  uuid: "^[0-9A-Fa-f]{8}(-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}$",
  ip_address: `^(${IPV4}|${IPV6})$`,
  phone: `^(${PHONE})$`,
  personal: `[^@\\s]${DOMAIN}|(^|[^0-9A-Za-z])(${WITHIN})($|[^0-9A-Za-z])`,
  url: "^https?://[^\\s/]+\\S*$",
};

export type Form = keyof typeof FORMS;

export const FORM_NAMES = Object.keys(FORMS) as Form[];

/** What every form holds. Most text does not, and is then spared the other patterns. */
const TELLTALE = "^\\s*$|[@:]|[0-9A-Fa-f]{8}|[0-9][ .()-]+[0-9]";

/** The place of the text's form among `FORM_NAMES`, or NULL. */
export const formOf = (text: Expr): Expr =>
  expr.when(
    expr.matches(text, TELLTALE),
    expr.cases(FORM_NAMES.map((form, place): [Expr, Expr] => [expr.matches(text, FORMS[form]), expr.number(place)])),
  );

export const countOfForm = (forms: Tally | undefined, form: Form): number =>
  forms?.top.find(({ value }) => FORM_NAMES[Number(value)] === form)?.count ?? 0;
