// From what a check asks for to two tables in one engine.
import type { CheckTables } from "../engine/check-table.js";
import { mayShowMasked } from "../engine/masking.js";
import type { Session } from "../engine/session.js";
import * as expr from "../expr/build.js";
import type { CheckContext, Table } from "../protocol/check.js";
import type { ColumnDifferences, FailingComparison } from "../protocol/comparison.js";
import { respelled } from "../readings/respelled.js";
import { requireAlike } from "./alike.js";
import { copySide, hostOf, type Side } from "./copy-side.js";
import { groupSide } from "./group-side.js";
import { matchColumns } from "./match-columns.js";
import type { Operand } from "./operand.js";
import type { Pairing } from "./pair-rows.js";
import type { Pair } from "./read-as.js";

export interface ComparisonPlan {
  host: Session;
  /** True if rows were brought from another engine, so that no query of the user's could find the differences. */
  isCopied: boolean;
  /** Its key starts with the columns of the segments. */
  pairing: Pairing;
  segments: number;
  /** False if rows are compared whole, and `pairing.key` holds them. */
  isKeyed: boolean;
  /** For each of the key's pairs and then the values'. */
  masked: boolean[];
  columns: ColumnDifferences;
}

const BOTH = [0, 1] as const;

/** Between two text files, a tolerance reads the fields that are numbers. */
function withDigits(pair: Pair): Pair {
  if (!pair.every(({ type, untyped }) => type.kind === "text" && untyped && !type.declared)) return pair;
  return pair.map((operand) => ({ ...operand, digits: respelled(operand, "number").expr })) as Pair;
}

export async function planComparison(
  session: Session,
  checkTables: CheckTables,
  { table, segmentBy }: CheckContext,
  { other, key: names, of, tolerance }: FailingComparison,
): Promise<ComparisonPlan> {
  const tables: [Table, Table] = [table, other];
  const written = [...segmentBy.map((name) => names.find(([own]) => own === name) ?? [name, name]), ...names];
  const named = written.map(([own = "", theirs = ""]): Pair => [table.column(own), other.column(theirs)]);
  if (checkTables.isMasked(named.slice(0, segmentBy.length).flat()))
    throw new Error("A masked column cannot name segments, which would show its values");
  const matched = of.kind === "rows" ? matchColumns(tables, named, of) : undefined;
  const isKeyed = !matched || names.length > 0;
  const pairs = [...named, ...(matched?.pairs ?? [])];
  if (matched && pairs.length === 0) throw new Error("The two tables have no column in common that can be compared");
  const keys = isKeyed ? named.length : pairs.length;
  const read = (all: Pair[]): Pair[] =>
    all.map((pair, at) => (tolerance && at >= keys ? withDigits(requireAlike(...pair)) : requireAlike(...pair)));
  await checkTables.spellings.surveyLikely(() => read(pairs));

  const masked = pairs.map((pair) => checkTables.isMasked(pair));
  if (of.kind === "aggregate")
    masked.push(BOTH.some((side) => mayShowMasked(tables[side].schema.masked ?? [], of.sql[side])));
  const host = await hostOf(session, session.homeOf(other.schema));
  const [own, theirs] = (await Promise.all(
    BOTH.map(async (at) => {
      const { schema, filters, timezone } = tables[at];
      const side = { session: session.homeOf(schema), name: schema.name, relation: { schema, filters } };
      if (matched) return copySide({ ...side, columns: pairs.map((pair) => pair[at]) }, host, "rows");
      // Keys are read before they are grouped, or 1 and 1.0 in a text file would be two groups.
      const keyed = { ...side, columns: read(pairs).map((pair) => pair[at]) };
      return copySide(
        await groupSide(keyed, of.kind === "aggregate" ? of.sql[at] : undefined, timezone),
        host,
        "groups",
      );
    }),
  )) as [Side, Side];

  const met = own.columns.map((column, at): Pair => [column, theirs.columns[at] as Operand]);
  const counts = matched ? undefined : met.pop();
  const ready = read(met);
  return {
    host,
    isCopied: session.homeOf(other.schema).connection !== session.connection,
    pairing: {
      dialect: host.dialect,
      relations: [own.relation, theirs.relation],
      weights: [counts?.[0].expr ?? expr.number(1), counts?.[1].expr ?? expr.number(1)],
      key: ready.slice(0, keys),
      values: ready.slice(keys),
      tolerance,
      // NaN in a sum hides every other row of its group.
      nanDiffers: of.kind === "aggregate",
    },
    segments: segmentBy.length,
    isKeyed,
    masked,
    columns: matched?.differences ?? { added: [], removed: [], retyped: [] },
  };
}
