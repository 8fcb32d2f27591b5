import { bindAggregate } from "../engine/bind-sql.js";
import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";
import { nodesOf } from "../expr/walk.js";
import type { DataType } from "../protocol/table.js";
import type { Side } from "./copy-side.js";
import { mapParts, type Operand } from "./operand.js";
import { Stage } from "./stage.js";

const countOf = (count: Expr): Operand => ({
  name: "rows",
  type: { kind: "integer" },
  expr: count,
  untyped: false,
  timezone: "UTC",
});

/** Asked of the groups and not of no rows, since an engine whose columns have no fixed types tells them from the values. */
async function typeOfGroups({ session, relation, columns: key }: Side, aggregate: Expr): Promise<DataType> {
  const stage = new Stage("type");
  const names = key.flatMap((column) =>
    [...nodesOf(column.expr)].flatMap((node) => (node.kind === "column" ? node.name : [])),
  );
  for (const name of new Set(names)) stage.groupBy({ kind: "column", name });
  stage.select(aggregate);
  const query = stage.sql(relation, session.dialect);
  const { columns } = await session.ask((signal) => session.connection.describe({ query, isInspected: true }, signal));
  return columns.at(-1)?.type ?? { kind: "other" };
}

/** One row for each key: its columns, any aggregate, and the number of rows. */
export async function groupSide(side: Side, sql?: string, timezone = "UTC"): Promise<Side> {
  const { session } = side;
  const stage = new Stage("group");
  const key = side.columns.map((column) => mapParts(column, stage.groupBy));
  const rows = countOf(stage.select(expr.call("count", expr.number(1))));
  if (sql === undefined)
    return { ...side, relation: stage.from(side.relation, session.dialect), columns: [...key, rows] };

  const { aggregate: bound } = await bindAggregate(session.inZone(timezone), side.relation, sql);
  const value = stage.select(bound);
  const type = await typeOfGroups(side, bound);
  const exact = type.kind === "text" || type.kind === "json" ? expr.call("exactText", value) : value;
  const aggregate = {
    name: "value",
    type: type.kind === "json" ? { kind: "text" as const } : type,
    expr: exact,
    untyped: false,
    timezone,
  };
  return { ...side, relation: stage.from(side.relation, session.dialect), columns: [...key, aggregate, rows] };
}
