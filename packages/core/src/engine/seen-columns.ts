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
): Promise<{ type?: InferredType; doubt?: string; isCodes?: boolean }> {
  const outcome = (type: InferredType | "codes" | undefined) => (type === "codes" ? { isCodes: true } : { type });
  const { rounds, spellings, source } = session;
  const text: Expr = { kind: "column", name: sqlNameOf(column) };
  const spelled = (schema.spelling ? KINDS : []).map((kind) =>
    spellings.find(rounds, { schema, name: column.name, text, kind, timezone: "UTC" }, INFERRING),
  );
  const [plain, ...found] = await Promise.all([inferType(rounds, schema, text, source.timezone), ...spelled]);
  // 20260325 is a date only to a check that wants one, or where the source says so.
  const isNumeric = /integer|decimal|float/.test(outcome(plain).type?.name ?? "") && !schema.spelling?.dateFormats;
  const index = found.findIndex((each, at) => each.fitsMost && (KINDS[at] === "number" || !isNumeric));
  const spelling = found[index];
  if (!spelling) return outcome(plain);
  spellings.announce(spelling);
  if (spelling.doubt) return { doubt: spelling.doubt };
  return outcome(await inferType(rounds, schema, spelling.respell?.(text) ?? text, source.timezone));
}

export async function seenColumns(session: Session, schema: TableSchema, sql: InspectedSql): Promise<SeenColumn[]> {
  if (schema.storage !== "text") return [];
  const named = new Set(sql.names.map((name) => name.toLowerCase()));
  // The table's name alone stands for a whole row.
  const wildcard = sql.wildcard || named.has(schema.name.toLowerCase());
  const codes: string[] = [];
  const seen = schema.columns.map(async (column): Promise<SeenColumn[]> => {
    const name = sqlNameOf(column);
    const isNamed = named.has(name.toLowerCase());
    if (column.type.kind !== "text" || column.type.declared || !(isNamed || wildcard)) return [];
    const { type, doubt, isCodes } = await typeOf(session, schema, column);
    if (isCodes && isNamed) codes.push(name);
    if (doubt && isNamed && namesInUse(sql.sql).has(name.toLowerCase())) throw new Error(doubt);
    // A dirty column that only `*` reaches stays text, and is no reason to refuse the query.
    if (!type || (type.misfits > 0 && !isNamed)) return [];
    const unread = expr.and(expr.isNotNull({ kind: "column", name }), expr.isNull(type.reading));
    return [{ name, as: type.reading, type, misfit: type.misfits > 0 ? unread : expr.boolean(false) }];
  });
  const typed = (await Promise.all(seen)).flat();
  refuseMisleading(sql.sql, typed, codes.sort());
  const notes = codes.map((name) => `SQL sees column ${name} as text, since it has numbers with leading zeros`);
  if (notes.length > 0) session.notes.set(schema, [...(session.notes.get(schema) ?? []), ...notes]);
  return typed;
}

const BARE_OFFSET =
  /(?<!(?:timestamptz|time zone|cast\s*\()\s*)'\d{4}-\d\d-\d\d[T ][\d:.]+ ?[+-](?!00(?::?00)?')\d\d(?::?\d\d)?'(?!\s*::\s*timestamptz)/i;

/** SQL that would run, and mean something other than it says, because of the types that were inferred for it. */
function refuseMisleading(sql: string, typed: SeenColumn[], codes: string[]): void {
  const literal = typed.some(({ type }) => /timestamp|date/.test(type.name)) && BARE_OFFSET.exec(sql)?.[0];
  if (literal) throw new Error(`The engine would drop the offset of ${literal}. Write TIMESTAMPTZ before it`);
  const either = codes.map((name) => `"?${name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}"?`).join("|");
  if (
    codes.length > 1 &&
    new RegExp(`(?<!\\w)(${either})\\s*(<=?|>=?|\\sbetween\\s)\\s*(\\w+\\.)?(${either})(?![\\w:"])`, "i").test(sql)
  )
    throw new Error(
      `${codes.join(" and ")} have numbers with leading zeros, so SQL would order them as text. Cast them, or list them in text_columns`,
    );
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
