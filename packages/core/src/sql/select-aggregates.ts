import type { Expr, Relation } from "../expr/expr.js";
import { operandsOf, replaceNodes, structureKey } from "../expr/walk.js";
import type { SqlTarget } from "./compile-expr.js";
import { openTable, whereClause } from "./select.js";

export const aggregateAlias = (index: number): string => `m${index}`;

/** One row of aggregates over a relation, or one for each group, after its keys. */
export function selectAggregates(
  relation: Relation,
  measures: Expr[],
  target: SqlTarget,
  by?: { keys: Expr[]; limit: number },
): string {
  const aggregates = [...(by?.keys ?? []), ...measures];
  const { quoteName } = target.dialect;
  const table = openTable(relation.schema, [...relation.filters, ...aggregates], target);
  const { layers, outputs } =
    relation.schema.storage === "text" ? hoistShared(aggregates) : { layers: [], outputs: aggregates };

  let from = `${table.from}${whereClause(table, relation.filters)}`;
  for (const layer of layers) {
    const items = layer.map(({ name, expr }) => `${table.compile(expr)} AS ${quoteName(name)}`);
    from = `(SELECT *, ${items.join(", ")} FROM ${from}) AS ${quoteName(relation.schema.name)}`;
  }
  const items = outputs.map((expr, index) => `${table.compile(expr)} AS ${quoteName(aggregateAlias(index))}`);
  const select = `${table.prefix}SELECT ${items.join(", ")} FROM ${from}`;
  return by
    ? target.dialect.limit(`${select} GROUP BY ${by.keys.map((_, index) => index + 1).join(", ")}`, by.limit)
    : select;
}

interface Hoisted {
  name: string;
  expr: Expr;
  depth: number;
}

/**
 * Moves shared expressions that are used twice into subqueries. Reading a number from text is the costliest part of a
 * scan, and engines do not look for repeats inside CASE.
 */
function hoistShared(exprs: Expr[]): { layers: Hoisted[][]; outputs: Expr[] } {
  const uses = new Map<string, number>();
  const count = (expr: Expr): void => {
    if (expr.kind === "shared") {
      const key = structureKey(expr);
      uses.set(key, (uses.get(key) ?? 0) + 1);
      if (uses.get(key) !== 1) return;
    }
    operandsOf(expr).forEach(count);
  };
  exprs.forEach(count);

  const hoisted = new Map<string, Hoisted>();
  const rewrite = (expr: Expr, used: Hoisted[]): Expr =>
    replaceNodes(expr, (node) => {
      if (node.kind !== "shared") return undefined;
      const key = structureKey(node);
      if ((uses.get(key) ?? 0) < 2) return undefined;
      let entry = hoisted.get(key);
      if (!entry) {
        const below: Hoisted[] = [];
        const inner = rewrite(node.args[0], below);
        entry = {
          name: `assay_shared_${hoisted.size}`,
          expr: inner,
          depth: Math.max(-1, ...below.map((b) => b.depth)) + 1,
        };
        hoisted.set(key, entry);
      }
      used.push(entry);
      return { kind: "column", name: entry.name };
    });
  const outputs = exprs.map((expr) => rewrite(expr, []));

  const layers: Hoisted[][] = [];
  for (const entry of hoisted.values()) layers[entry.depth] = [...(layers[entry.depth] ?? []), entry];
  return { layers, outputs };
}
