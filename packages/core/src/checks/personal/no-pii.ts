import * as expr from "../../expr/build.js";
import type { Expr } from "../../expr/expr.js";
import { option } from "../../options/index.js";
import type { Table } from "../../protocol/check.js";
import { asText } from "../../readings/text.js";
import { formatCount } from "../../values/exact-number.js";
import { defineRowCheck } from "../define-check.js";
import { FINDERS } from "./finders.js";

type Kind = keyof typeof FINDERS;

const KINDS = Object.keys(FINDERS) as Kind[];

function finders({ column, kinds = KINDS }: { column: string; kinds?: Kind[] }, table: Table): [Kind, Expr][] {
  const text = asText(table.column(column));
  return [...new Set(kinds)].map((kind) => [kind, expr.shared(FINDERS[kind](text))]);
}

export const noPii = defineRowCheck({
  type: "no_pii",
  description:
    "No text holds an e-mail address, a phone number, a card number, an IBAN, a US social security number or an IP address.",
  options: option.object({
    column: option.column(),
    kinds: option.optional(
      option.list("What to look for. The default is all.", option.oneOf("A kind of personal data.", KINDS)),
    ),
  }),
  masks: ({ column }) => [column],
  metrics: (options, { table }) =>
    Object.fromEntries(finders(options, table).map(([kind, where]) => [kind, { kind: "count", where }])),
  failingRows: (options, { table }) => expr.or(...finders(options, table).map(([, found]) => found)),
  fault(_, counts) {
    const found = KINDS.filter((kind) => counts[kind]).map((kind) => `${kind}: ${formatCount(Number(counts[kind]))}`);
    return `have personal data (${found.join(", ")})`;
  },
});
