// The keys under which two tables differ, for samples, for the printed query and for --failing-rows.
import { MASK } from "../engine/masking.js";
import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";
import { toCount } from "../planner/count.js";
import type { Row, Value } from "../protocol/table.js";
import { narrow, selectValues } from "../sql/select.js";
import { cellOf, mapParts, type Operand, shownValue } from "./operand.js";
import { isDiffering, isPositive, isRepeated, type PairedRows } from "./pair-rows.js";
import type { ComparisonPlan } from "./plan-comparison.js";
import { Stage } from "./stage.js";

/** `own` and `other` are null where that side has no row under the key, or several. */
export type DifferingRow = {
  difference: "added" | "removed" | "changed" | "repeated";
  key: Row;
  own: Row | null;
  other: Row | null;
  ownRows: number;
  otherRows: number;
  changed: string[];
};

function kindOf(plan: ComparisonPlan, paired: PairedRows): Expr {
  const repeated: [Expr, Expr][] = plan.isKeyed ? [[isRepeated(paired), expr.text("repeated")]] : [];
  return expr.cases(
    [...repeated, [isPositive(paired.added), expr.text("added")], [isPositive(paired.removed), expr.text("removed")]],
    expr.text("changed"),
  );
}

/** With `limit`, the first of each kind, by key. With `allRepeats`, a repeated key is listed even if its rows match. */
export function differingRows(
  plan: ComparisonPlan,
  paired: PairedRows,
  { limit, allRepeats }: { limit?: number; allRepeats?: boolean } = {},
): { sql: string; read(row: Row): DifferingRow } {
  const { dialect } = plan.host;
  const stage = new Stage("row");
  const order: Expr[] = [];
  const kind = stage.select(kindOf(plan, paired));
  const key = paired.key.map((each) => mapParts(each, (part) => order[order.push(stage.select(part)) - 1] as Expr));
  const counts = [paired.own, paired.other].map(stage.select);
  const values = paired.values.map(({ pair, changed }) => ({
    pair: pair.map((operand) => mapParts(operand, stage.select)),
    changed: stage.select(changed),
  }));
  const wanted = expr.or(isDiffering(paired), allRepeats && plan.isKeyed ? isRepeated(paired) : expr.boolean(false));
  const all = stage.sql(narrow(paired.relation, wanted), dialect);
  const list = (columns: Expr[]): string =>
    columns.map((column) => dialect.quoteName((column as { name: string }).name)).join(", ");
  const rank = dialect.quoteName("assay_rank");
  const window = `PARTITION BY ${list([kind])} ORDER BY ${list(order.length > 0 ? order : [kind])}`;
  const ranked = `SELECT assay_rows.*, row_number() OVER (${window}) AS ${rank} FROM (${all}) AS assay_rows`;
  const first = `SELECT * FROM (${ranked}) AS assay_ranked WHERE ${rank} <= ${limit} ORDER BY ${rank}, ${list([kind])}`;

  const read = (row: Row): DifferingRow => {
    const fields = (operands: Operand[], offset: number, names = operands): Row =>
      Object.fromEntries(
        operands.map((operand, at): [string, Value] => {
          const value = shownValue(row, operand);
          return [names[at]?.name ?? "", value !== null && plan.masked[offset + at] ? MASK : value];
        }),
      );
    const [ownRows = 0, otherRows = 0] = counts.map((count) => toCount(cellOf(row, count)));
    const side = (at: number): Operand[] => values.map(({ pair }) => pair[at] as Operand);
    return {
      difference: cellOf(row, kind) as DifferingRow["difference"],
      key: fields(key, 0),
      own: ownRows === 1 ? fields(side(0), key.length) : null,
      other: otherRows === 1 ? fields(side(1), key.length, side(0)) : null,
      ownRows,
      otherRows,
      changed: values.filter(({ changed }) => toCount(cellOf(row, changed)) > 0).map(({ pair }) => pair[0]?.name ?? ""),
    };
  };
  return { sql: limit === undefined ? all : first, read };
}

/** Gives each name once, whatever the table's columns are called. */
function distinctNames(): (name: string) => string {
  const taken = new Set<string>();
  return function claim(name: string): string {
    if (taken.has(name.toLowerCase())) return claim(`${name}_`);
    taken.add(name.toLowerCase());
    return name;
  };
}

/** A difference as one row: its kind, the key, and each value beside the reference's. */
export function flatLayout({ pairing, isKeyed }: ComparisonPlan): { name: string; of(row: DifferingRow): Value }[] {
  const claim = distinctNames();
  const field = (name: string, of: (row: DifferingRow) => Value) => ({ name: claim(name), of });
  // A segment's column may also be part of the key.
  const key = [...new Set(pairing.key.map(([{ name }]) => name))].map((name) =>
    field(name, (row) => row.key[name] ?? null),
  );
  const values = pairing.values.flatMap(([{ name }]) => [
    field(name, (row) => row.own?.[name] ?? null),
    field(`reference_${name}`, (row) => row.other?.[name] ?? null),
  ]);
  const counts =
    isKeyed && pairing.nanDiffers
      ? []
      : [field("rows", (row) => row.ownRows), field("reference_rows", (row) => row.otherRows)];
  return [field("difference", (row) => row.difference), ...key, ...values, ...counts];
}

/** The query that a user can run. What a column's type cannot hold stands beside it, as text. */
export function printDifferences(plan: ComparisonPlan, paired: PairedRows): string {
  const claim = distinctNames();
  const items = (label: string, { expr: value, odd }: Operand): [string, Expr][] => {
    // Not every engine takes every character in an alias.
    const name = label.replace(/[^\p{L}\p{N}]+/gu, "_").slice(0, 24);
    return [[claim(name), value], ...(odd ? [[claim(`${name}_as_text`), odd] as [string, Expr]] : [])];
  };
  const columns = [
    [claim("difference"), kindOf(plan, paired)],
    ...paired.key.flatMap((operand) => items(operand.name, operand)),
    ...paired.values.flatMap(({ pair: [own, other] }) => [
      ...items(own.name, own),
      ...items(`reference_${own.name}`, other),
    ]),
  ];
  const target = { dialect: plan.host.dialect, printed: true };
  return selectValues(narrow(paired.relation, isDiffering(paired)), Object.fromEntries(columns), target);
}
