import { and, isNotNull, when } from "../expr/build.js";
import type { Expr, Relation, TypedColumn } from "../expr/expr.js";
import { contains, nodesOf } from "../expr/walk.js";
import type { TableSchema } from "../protocol/table.js";
import { compileExpr, enclose, hasFunction, type Scope, type SqlTarget } from "./compile-expr.js";

/** A table made ready for one SELECT over the given expressions. */
export interface OpenTable {
  /** A WITH clause and a space, or nothing. */
  prefix: string;
  from: string;
  /** The select list that gives the table's own columns, as stored. */
  allColumns: string;
  compile(expr: Expr): string;
}

export const sqlNameOf = (column: { name: string; sqlName?: string }): string => column.sqlName ?? column.name;

/**
 * The user's SQL sees the table under its name, with typed columns, while checks see fields as written. Where both
 * meet, the written ones go along under other names.
 */
export function openTable(schema: TableSchema, exprs: readonly Expr[], target: SqlTarget): OpenTable {
  const { quoteName } = target.dialect;
  const userSql = exprs.flatMap((expr) => [...nodesOf(expr)]).filter((node) => node.kind === "sql");
  const typed = new Map(userSql.flatMap((node) => node.typed).map((column) => [column.name, column]));
  const written = (name: string): string => quoteName(typed.has(name) ? `${name} (as written)` : name);
  const scope: Scope = { ...target, column: written, subquery: (expr, values) => subquery(expr, values, target) };
  const compile = (expr: Expr): string => compileExpr(expr, scope);
  if (schema.stored || userSql.length === 0)
    return { prefix: "", from: fromItem(schema, target), allColumns: "*", compile };

  const copies = [...typed.keys()].map((name) => `, ${quoteName(name)} AS ${written(name)}`).join("");
  const columns = typedColumnList(schema, [...typed.values()], target);
  const names = [...typed.keys()];
  const restored = names.map((name) => `${written(name)} AS ${quoteName(name)}`).join(", ");
  return {
    prefix: `WITH ${quoteName(schema.name)} AS (SELECT ${columns}${copies} FROM ${fromItem(schema, target)}) `,
    from: quoteName(schema.name),
    allColumns: typed.size === 0 ? "*" : `* EXCLUDE (${names.map(written).join(", ")}) REPLACE (${restored})`,
    compile,
  };
}

function fromItem(schema: TableSchema, { dialect, printed }: SqlTarget): string {
  const sql = (printed && schema.printedSql) || schema.sql;
  return sql.startsWith("(") ? `${sql} AS ${dialect.quoteName(schema.name)}` : sql;
}

/** Only text storage has typed columns, and its engine has to know `* REPLACE` and `* EXCLUDE`. */
function typedColumnList(schema: TableSchema, typed: readonly TypedColumn[], target: SqlTarget): string {
  if (typed.length === 0) return "*";
  const { compile } = openTable(schema, [], target);
  return `* REPLACE (${typed.map(({ name, as }) => `${compile(as)} AS ${target.dialect.quoteName(name)}`).join(", ")})`;
}

export const selectTyped = (schema: TableSchema, typed: readonly TypedColumn[], target: SqlTarget): string =>
  `SELECT ${typedColumnList(schema, typed, target)} FROM ${fromItem(schema, target)}`;

/** AND promises no order, and a user's SQL may fail on the very rows that an earlier filter leaves out. */
export function inOrder(conditions: readonly Expr[]): Expr {
  const guarded = conditions.map((condition, index) =>
    contains(condition, "sql") ? when(and(...conditions.slice(0, index)), condition) : condition,
  );
  return and(...guarded);
}

export const whereClause = (table: OpenTable, conditions: readonly Expr[]): string =>
  conditions.length === 0 ? "" : ` WHERE ${table.compile(inOrder(conditions))}`;

/** The rows of a relation, followed by any extra columns. */
export function selectRows(relation: Relation, target: SqlTarget, extra: Record<string, Expr> = {}): string {
  const table = openTable(relation.schema, [...relation.filters, ...Object.values(extra)], target);
  const items = Object.entries(extra).map(
    ([name, expr]) => `, ${table.compile(expr)} AS ${target.dialect.quoteName(name)}`,
  );
  return `${table.prefix}SELECT ${table.allColumns}${items.join("")} FROM ${table.from}${whereClause(table, relation.filters)}`;
}

/** The rows whose content hashes lowest, which are the same rows each time. */
export function selectSample(relation: Relation, rows: number, target: SqlTarget): string {
  const columns = relation.schema.columns.map((column): Expr => ({ kind: "column", name: sqlNameOf(column) }));
  const rank = openTable(relation.schema, [], target).compile({ kind: "call", fn: "rowHash", args: columns });
  return target.dialect.limit(`${selectRows(relation, target)} ORDER BY ${rank}`, rows);
}

export function selectValues(relation: Relation, values: Record<string, Expr>, target: SqlTarget): string {
  const table = openTable(relation.schema, [...relation.filters, ...Object.values(values)], target);
  const items = Object.entries(values).map(
    ([name, expr]) => `${table.compile(expr)} AS ${target.dialect.quoteName(name)}`,
  );
  return `${table.prefix}SELECT ${items.join(", ")} FROM ${table.from}${whereClause(table, relation.filters)}`;
}

export const narrow = (relation: Relation, ...conditions: Expr[]): Relation => ({
  schema: relation.schema,
  filters: [...relation.filters, ...conditions],
});

/** The keys of a relation that hold no NULL, and the quoted names of their columns. */
export function selectKeys(relation: Relation, key: Expr[], target: SqlTarget): { sql: string; columns: string[] } {
  const named = Object.fromEntries(key.map((part, index) => [`assay_key_${index}`, part]));
  const sql = selectValues(narrow(relation, ...key.map(isNotNull)), named, target);
  return { sql, columns: Object.keys(named).map(target.dialect.quoteName) };
}

/** One row for each key that is repeated. `items` gives the select list from the key's columns. */
export function selectRepeatedKeys(
  key: Extract<Expr, { kind: "duplicated" }>,
  target: SqlTarget,
  items: (columns: string) => string,
): { sql: string; columns: string[] } {
  const { within, args, hashable, integer } = key;
  // Where a second scan is cheap, grouping hashes first leaves few wide keys to hold in memory.
  const screens =
    hashable &&
    !integer &&
    !target.printed &&
    within.schema.storage === "columnar" &&
    hasFunction(target.dialect, "hash");
  const suspects: Expr = { ...key, args: [{ kind: "call", fn: "hash", args }], integer: true };
  const { sql, columns } = selectKeys(screens ? narrow(within, suspects) : within, args, target);
  const list = columns.join(", ");
  return { sql: `SELECT ${items(list)} FROM (${sql}) AS assay_rows GROUP BY ${list} HAVING count(*) > 1`, columns };
}

function subquery(expr: Extract<Expr, { kind: "member" | "duplicated" }>, values: string[], target: SqlTarget): string {
  const { sql, columns } =
    expr.kind === "member"
      ? selectKeys(expr.within, expr.key, target)
      : selectRepeatedKeys(expr, target, (list) => list);
  return target.dialect.member(values, sql, columns);
}

/** A user's query, in which the table's name stands for the relation's rows. */
export function selectUserQuery(sql: string, relation: Relation, typed: TypedColumn[], target: SqlTarget): string {
  const { schema, filters } = relation;
  const select = `SELECT * FROM ${enclose(sql)} AS assay_query`;
  if (schema.stored && filters.length === 0) return select;
  const rows = filters.length === 0 ? fromItem(schema, target) : `(${selectRows(relation, target)}) AS assay_rows`;
  const columns = typedColumnList(schema, typed, target);
  const table = `WITH ${target.dialect.quoteName(schema.name)} AS (SELECT ${columns} FROM ${rows})`;
  // In MariaDB, a WITH inside a derived table looks past ours, and would read the table unfiltered.
  if (/\bwith\b/i.test(sql)) return `${table}, assay_query AS ${enclose(sql)} SELECT * FROM assay_query`;
  return `${table} ${select}`;
}
