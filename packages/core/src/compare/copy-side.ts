// Brings what two engines hold into one, a batch at a time.
import { faultIn } from "../engine/open-reference.js";
import type { Session } from "../engine/session.js";
import type { Expr, Relation } from "../expr/expr.js";
import type { Cell } from "../protocol/format.js";
import type { Row, TableSchema } from "../protocol/table.js";
import { type Digits, received, toDigits, toSend, toText } from "./copied-column.js";
import { copyRows } from "./copy-rows.js";
import { cellOf, mapParts, type Operand } from "./operand.js";
import { Stage } from "./stage.js";

/** Some columns of a table, with the session that can read them. */
export interface Side {
  session: Session;
  /** The table's, for messages. */
  name: string;
  relation: Relation;
  columns: Operand[];
}

/** Where two tables are compared: where both are, or where one is if rows can be brought there, or else in this process. */
export async function hostOf(own: Session, other: Session): Promise<Session> {
  if (own.connection === other.connection || own.connection.load) return own;
  return other.connection.load ? other : own.others.local();
}

const WHOLE_ROW: Operand = {
  name: "whole",
  type: { kind: "text" },
  expr: { kind: "column", name: "whole" },
  untyped: false,
  timezone: "UTC",
};

const isExact = ({ type }: Operand): boolean => type.kind === "integer" || type.kind === "decimal";

/** The side as the host reads it. `withRows` adds a last column, which holds each whole row as JSON. */
export async function copySide(side: Side, host: Session, what: string, withRows = false): Promise<Side> {
  const { session } = side;
  if (session.connection === host.connection) return side;
  const stage = new Stage("sent");
  const parts: Expr[] = [];
  const columns = side.columns.map((column) =>
    mapParts(toSend(column, session.dialect), (part) => parts[parts.push(stage.select(part)) - 1] as Expr),
  );
  const sql = withRows ? stage.beside(side.relation, session.dialect) : stage.sql(side.relation, session.dialect);
  const statement = { sql, purpose: `${what} of ${side.name}, to compare in ${host.source.label}` };
  const { listed } = session.settings;
  if (listed && !listed.some((each) => each.sql === sql)) listed.push(statement);

  const copy = async (): Promise<{ schema: TableSchema; digits: Digits[] }> => {
    const digits = columns.map(() => ({ whole: 1, scale: 0, nan: false }));
    const exact = parts.map((part) => digits[columns.findIndex((column) => column.expr === part && isExact(column))]);
    const cells = (rows: Row[]): Cell[][] =>
      parts.map((part, at) => {
        const seen = exact[at];
        return rows.map((row) => (seen ? toDigits(cellOf(row, part), seen) : toText(cellOf(row, part))));
      });
    const names = parts.map((part) => (part as { name: string }).name);
    const schema = await (withRows
      ? copyRows(session, host, statement, [...names, WHOLE_ROW.name], (rows) => [...cells(rows), rows.map(toText)])
      : copyRows(session, host, statement, names, cells));
    return { schema, digits };
  };
  const { copies } = session.others;
  const key = JSON.stringify([session.source.key, host.source.key, sql, columns.map(isExact)]);
  if (!copies.has(key)) copies.set(key, copy());
  const { schema, digits } = await (copies.get(key) as ReturnType<typeof copy>).catch((error) => {
    copies.delete(key);
    throw faultIn(session.source, error);
  });
  return {
    session: host,
    name: side.name,
    relation: { schema, filters: [] },
    columns: [...columns.map((column, at) => received(column, digits[at] as Digits)), ...(withRows ? [WHOLE_ROW] : [])],
  };
}
