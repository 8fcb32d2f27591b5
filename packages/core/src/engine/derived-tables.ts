// Tables that a check makes of its own rows, for what no predicate on one row can say.
import type { Relation } from "../expr/expr.js";
import type { Derivation } from "../protocol/check.js";
import type { TableSchema } from "../protocol/table.js";
import type { Dialect } from "../sql/dialect.js";
import { selectValues } from "../sql/select.js";

function select(relation: Relation, derivation: Derivation, dialect: Dialect, printed: boolean): string {
  const { values, groupBy, previous } = derivation;
  const name = dialect.quoteName;
  const rows = selectValues(relation, values, { dialect, printed });
  const from = `(${rows}) AS assay_rows`;
  if (groupBy) {
    const keys = groupBy.keys.map(name).join(", ");
    const aggregates = Object.entries(groupBy.aggregates ?? {}).map(([alias, { fn, of }]) => {
      const render = dialect.functions[fn];
      if (!render) throw new Error(`This check needs the SQL function ${fn}, which ${dialect.name} does not have`);
      return `, ${render({ toString: () => name(of) })} AS ${name(alias)}`;
    });
    return `SELECT ${keys}${aggregates.join("")} FROM ${from} GROUP BY ${keys}`;
  }
  if (!previous) return rows;
  const { of, as, orderBy, partitionBy } = previous;
  const clause = (words: string, columns: readonly string[]): string[] =>
    columns.length > 0 ? [`${words} ${columns.map(name).join(", ")}`] : [];
  const window = [...clause("PARTITION BY", partitionBy), ...clause("ORDER BY", orderBy)].join(" ");
  return `SELECT ${Object.keys(values).map(name).join(", ")}, lag(${name(of)}) OVER (${window}) AS ${name(as)} FROM ${from}`;
}

export function derivedSchema(relation: Relation, derivation: Derivation, dialect: Dialect): TableSchema {
  const { values, groupBy, previous } = derivation;
  const names = groupBy
    ? [...groupBy.keys, ...Object.keys(groupBy.aggregates ?? {})]
    : [...Object.keys(values), ...(previous ? [previous.as] : [])];
  return {
    name: `${relation.schema.name}_derived`,
    sql: `(${select(relation, derivation, dialect, false)})`,
    printedSql: `(${select(relation, derivation, dialect, true)})`,
    columns: names.map((name) => ({ name, type: { kind: "other" } })),
    storage: "billed",
  };
}
