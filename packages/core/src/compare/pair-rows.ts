// One row for each key, with what both tables have under it. By UNION ALL and GROUP BY, since not every engine has a
// full join, and grouping takes NULL for equal to NULL.
import * as expr from "../expr/build.js";
import type { Expr, Relation } from "../expr/expr.js";
import type { Tolerance } from "../protocol/comparison.js";
import type { Dialect } from "../sql/dialect.js";
import { mapParts, type Operand } from "./operand.js";
import type { Pair } from "./read-as.js";
import { differs } from "./same-value.js";
import { relationOf, Stage } from "./stage.js";

/** Two tables in one engine, with their columns made alike. */
export interface Pairing {
  dialect: Dialect;
  relations: [Relation, Relation];
  /** How many of the table's rows each row stands for. */
  weights: [Expr, Expr];
  key: Pair[];
  values: Pair[];
  tolerance: Tolerance | undefined;
  nanDiffers: boolean;
}

type Counts = "own" | "other" | "rows" | "otherRows";

/** `own` and `other` count each side's rows under the key. The other expressions mean what they do in `Differences`. */
export interface PairedRows extends Record<Counts | "added" | "removed" | "changed" | "unchanged", Expr> {
  relation: Relation;
  key: Operand[];
  values: { pair: Pair; changed: Expr }[];
}

interface Stacked extends Record<Counts, Expr> {
  relation: Relation;
  key: Operand[];
  values: Operand[];
}

const [ZERO, ONE] = [expr.number(0), expr.number(1)];

export const isPositive = (count: Expr): Expr => expr.compare(count, ">", ZERO);
export const oneIf = (condition: Expr): Expr => expr.cases([[condition, ONE]], ZERO);
const least = (left: Expr, right: Expr): Expr => expr.cases([[expr.compare(left, "<", right), left]], right);

function stack({ dialect, relations, weights, key, values }: Pairing): Stacked {
  const sides = ([0, 1] as const).map((side) => {
    const stage = new Stage("side");
    const only = (at: number, value: Expr): Expr => stage.select(side === at ? value : ZERO);
    const columns = {
      own: only(0, ONE),
      other: only(1, ONE),
      rows: only(0, weights[0]),
      otherRows: only(1, weights[1]),
      key: key.map((pair) => mapParts(pair[side], stage.select)),
      values: values.map((pair) => mapParts(pair[side], stage.select)),
    };
    const sql = (printed: boolean): string =>
      `SELECT * FROM (${stage.sql(relations[side], dialect, printed)}) AS assay_side_${side}`;
    return { columns, sql };
  });
  const relation = relationOf("assay_both", (printed) => sides.map(({ sql }) => sql(printed)).join(" UNION ALL "));
  return { ...(sides[0] as (typeof sides)[number]).columns, relation };
}

function sums(stage: Stage, from: Stacked): Record<Counts, Expr> {
  const sum = (name: Counts): Expr => stage.select(expr.call("sum", from[name]));
  return { own: sum("own"), other: sum("other"), rows: sum("rows"), otherRows: sum("otherRows") };
}

function groupAlike(from: Stacked, dialect: Dialect): Stacked {
  const stage = new Stage("alike");
  const key = from.key.map((operand) => mapParts(operand, stage.groupBy));
  const values = from.values.map((operand) => mapParts(operand, stage.groupBy));
  return { key, values, ...sums(stage, from), relation: stage.from(from.relation, dialect) };
}

/** The rows of a repeated key cannot be paired, and are compared as multisets. That takes `withRepeats`, which is slower. */
export function pairRows(pairing: Pairing, withRepeats: boolean): PairedRows {
  const { dialect, tolerance, nanDiffers } = pairing;
  const from = withRepeats ? groupAlike(stack(pairing), dialect) : stack(pairing);

  const keys = new Stage("key");
  const key = from.key.map((operand) => mapParts(operand, keys.groupBy));
  const counts = sums(keys, from);
  const common =
    from.values.length === 0
      ? least(counts.own, counts.other)
      : keys.select(expr.call("sum", least(from.own, from.other)));
  const pairs = from.values.map(
    (operand, at) =>
      [from.own, from.other].map((count, side) => {
        const { untyped } = (pairing.values[at] as Pair)[side] as Operand;
        return {
          ...mapParts(operand, (part) => keys.select(expr.call("max", expr.when(isPositive(count), part)))),
          untyped,
        };
      }) as Pair,
  );

  const judged = new Stage("pair");
  const { select } = judged;
  const isPair = expr.and(expr.compare(counts.own, "=", ONE), expr.compare(counts.other, "=", ONE));
  const ifPair = (value: Expr, otherwise: Expr): Expr => expr.cases([[isPair, value]], otherwise);
  const values = pairs.map((pair) => ({
    pair: pair.map((operand) => mapParts(operand, select)) as Pair,
    changed: select(ifPair(differs(pair, tolerance, nanDiffers), ZERO)),
  }));
  const changed = values.length === 0 ? ZERO : oneIf(expr.or(...values.map((value) => isPositive(value.changed))));
  return {
    key: key.map((operand) => mapParts(operand, select)),
    values,
    own: select(counts.own),
    other: select(counts.other),
    rows: select(counts.rows),
    otherRows: select(counts.otherRows),
    added: select(ifPair(ZERO, expr.arithmetic(counts.own, "-", common))),
    removed: select(ifPair(ZERO, expr.arithmetic(counts.other, "-", common))),
    changed,
    unchanged: expr.arithmetic(select(ifPair(ONE, common)), "-", changed),
    relation: judged.from(keys.from(from.relation, dialect), dialect),
  };
}

export const isDiffering = ({ added, removed, changed }: PairedRows): Expr =>
  expr.or(...[added, removed, changed].map(isPositive));

export const isRepeated = ({ own, other }: PairedRows): Expr =>
  expr.or(expr.compare(own, ">", ONE), expr.compare(other, ">", ONE));
