// The types with which the user's SQL sees the columns of a text file.
import { SourceError } from "../errors.js";
import * as expr from "../expr/build.js";
import type { Expr, Relation, TypedColumn } from "../expr/expr.js";
import { countRows } from "../planner/count.js";
import { INFERRING, type InferredType, inferType } from "../planner/infer-type.js";
import type { InspectedSql } from "../protocol/connector.js";
import type { ColumnSchema, TableSchema } from "../protocol/table.js";
import type { ValueKind } from "../spelling/spelling.js";
import { sqlNameOf } from "../sql/select.js";
import { namesInUse } from "../sql/user-sql.js";
import { plural } from "../values/exact-number.js";
import type { Session } from "./session.js";

export interface SeenColumn extends TypedColumn {
  type: InferredType;
  misfit: Expr;
}

const KINDS: ValueKind[] = ["number", "instant", "time"];

/** `doubt` says why a column that holds numbers or dates cannot be read. */
export async function typeOf(
  session: Session,
  schema: TableSchema,
  column: ColumnSchema,
): Promise<{ type?: InferredType; doubt?: string }> {
  const { rounds, spellings, source } = session;
  const text: Expr = { kind: "column", name: sqlNameOf(column) };
  const spelled = (schema.spelling ? KINDS : []).map((kind) =>
    spellings.find(rounds, { schema, name: column.name, text, kind, timezone: "UTC" }, INFERRING),
  );
  const [plain, ...found] = await Promise.all([inferType(rounds, schema, text, source.timezone), ...spelled]);
  // 20260325 is a date only to a check that wants one, or where the source says so.
  const isNumeric = /integer|decimal|float/.test(plain?.name ?? "") && !schema.spelling?.dateFormats;
  const index = found.findIndex((each, at) => each.fitsMost && (KINDS[at] === "number" || !isNumeric));
  const spelling = found[index];
  if (!spelling) return { type: plain };
  spellings.announce(spelling);
  if (spelling.doubt) return { doubt: spelling.doubt };
  return { type: await inferType(rounds, schema, spelling.respell?.(text) ?? text, source.timezone) };
}

export async function seenColumns(session: Session, schema: TableSchema, sql: InspectedSql): Promise<SeenColumn[]> {
  if (schema.storage !== "text") return [];
  const named = new Set(sql.names.map((name) => name.toLowerCase()));
  // The table's name alone stands for a whole row.
  const wildcard = sql.wildcard || named.has(schema.name.toLowerCase());
  const seen = schema.columns.map(async (column): Promise<SeenColumn[]> => {
    const name = sqlNameOf(column);
    const isNamed = named.has(name.toLowerCase());
    if (column.type.kind !== "text" || column.type.declared || !(isNamed || wildcard)) return [];
    const { type, doubt } = await typeOf(session, schema, column);
    if (doubt && isNamed && namesInUse(sql.sql).has(name.toLowerCase())) throw new Error(doubt);
    // A dirty column that only `*` reaches stays text, and is no reason to refuse the query.
    if (!type || (type.misfits > 0 && !isNamed)) return [];
    const unread = expr.and(expr.isNotNull({ kind: "column", name }), expr.isNull(type.reading));
    return [{ name, as: type.reading, type, misfit: type.misfits > 0 ? unread : expr.boolean(false) }];
  });
  return (await Promise.all(seen)).flat();
}

export async function refuseMisfits(session: Session, relation: Relation, columns: SeenColumn[]): Promise<void> {
  const refusals = columns.map(async ({ name, type, misfit }) => {
    if (type.misfits === 0) return;
    const of = expr.when(misfit, { kind: "column", name });
    const [count, example] = await Promise.all([
      countRows(session.rounds, relation, misfit, "misfits"),
      session.rounds.figure({ relation, measure: { fn: "min", of } }, "misfits"),
    ]);
    if (count === 0) return;
    const message = `The SQL reads column ${name} as ${type.name}, which ${plural(count, "field")} cannot be read as. Mend the data, or list the text in null_values, or the column in text_columns`;
    throw new SourceError("query", message, { data: `One is ${JSON.stringify(String(example).slice(0, 100))}` });
  });
  await Promise.all(refusals);
}
