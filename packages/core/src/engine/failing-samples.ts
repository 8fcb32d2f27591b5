import { availableParallelism } from "node:os";
import * as expr from "../expr/build.js";
import type { Relation } from "../expr/expr.js";
import type { Row, TableSchema, Value } from "../protocol/table.js";
import { narrow, selectRows, sqlNameOf } from "../sql/select.js";
import { exactNumber } from "../values/exact-number.js";
import type { EarlySamples } from "./early-samples.js";
import type { JudgedCheck } from "./evaluate-check.js";
import { failsCheck } from "./invalid-rows.js";
import { maskRow } from "./masking.js";
import type { Session } from "./session.js";

/** A check with more failing rows than this finds its sample early in a file, and needs no shared scan. */
const RARE = 200;

export function failingRowsQuery({ dialect }: Session, check: JudgedCheck, printed: boolean): string | undefined {
  const { query, predicate, relation } = check;
  if (check.found || (printed && check.isPrintable === false)) return check.printedSql;
  if (query) return printed ? query.printedSql : query.sql;
  return predicate && selectRows(narrow(relation, predicate), { dialect, printed });
}

/** A field of a text file is shown as a number if the number prints as that very field. */
function asData(value: Value | undefined): Value {
  if (typeof value !== "string" || value.length > 24) return value ?? null;
  const number = exactNumber(value);
  return String(number) === value ? number : value;
}

export function present(row: Row, { columns, storage, traced }: TableSchema): Row {
  const shown = (value: Value | undefined): Value => (storage === "text" ? asData(value) : (value ?? null));
  const fields = columns.map((column) => [column.name, shown(row[sqlNameOf(column)])]);
  return Object.fromEntries(traced ? [...fields, [traced.column, row[traced.column] ?? null]] : fields);
}

/** Only samples read the column that says where a row came from, since `DISTINCT *` would count it. */
export const withOrigin = ({ schema, filters }: Relation): Relation => ({
  schema: schema.traced ? { ...schema, sql: schema.traced.sql } : schema,
  filters,
});

async function fetchAlone(session: Session, check: JudgedCheck): Promise<Row[]> {
  const limit = Math.min(session.settings.samples, check.failingRows ?? 0);
  const sql = session.dialect.limit(
    failingRowsQuery(session, { ...check, relation: withOrigin(check.relation) }, false) as string,
    limit,
  );
  const rows = await session.rounds.query({ sql, purpose: "failing rows", limit });
  return check.query ? rows : rows.map((row) => present(row, check.relation.schema));
}

/** One parse of a text file for all of its rare faults. */
async function fetchTogether(session: Session, checks: JudgedCheck[]): Promise<Row[][]> {
  const { base } = checks[0] as JudgedCheck;
  const flags = Object.fromEntries(checks.map((check, index) => [`assay_fails_${index}`, failsCheck(check)]));
  const sql = selectRows(
    narrow(withOrigin(base), expr.or(...Object.values(flags))),
    { dialect: session.dialect, printed: false },
    flags,
  );
  const rows = await session.rounds.query({ sql, purpose: "failing rows", limit: checks.length * RARE });
  return Object.keys(flags).map((flag) =>
    rows
      .filter((row) => row[flag] === true)
      .slice(0, session.settings.samples)
      .map((row) => present(row, base.schema)),
  );
}

/** Some failing rows of each violated check. */
export async function fetchSamples(
  session: Session,
  judged: JudgedCheck[],
  early?: EarlySamples,
): Promise<Map<JudgedCheck, Promise<Row[]>>> {
  const wanted = judged.filter(
    (check) => check.verdict.outcome === "violated" && check.failingRows && session.settings.samples > 0,
  );
  const known = new Map(wanted.map((check) => [check, check.tested]));
  for (const check of early ? wanted : []) {
    const rows = (await early?.(check)) ?? [];
    if (rows.length === Math.min(session.settings.samples, check.failingRows ?? 0))
      known.set(
        check,
        rows.map((row) => present(row, check.base.schema)),
      );
  }
  const rare = wanted.filter(
    (check) =>
      !known.get(check) && check.predicate && check.base.schema.storage === "text" && (check.failingRows ?? 0) <= RARE,
  );
  const alike = rare.filter((check) => check.base === rare[0]?.base);
  // Alone, each parses about this share of the file before it has its sample, and every thread looks for a whole one.
  const parses = alike.reduce(
    (sum, check) => sum + Math.min(1, session.settings.samples / (check.failingRows ?? 1)),
    0,
  );
  const sharing = parses * availableParallelism() >= 1 ? alike : [];
  const together = sharing.length > 0 ? fetchTogether(session, sharing).catch(() => undefined) : undefined;
  const fetch = async (check: JudgedCheck): Promise<Row[]> => {
    if (check.found) return check.found.sample(session.settings.samples);
    const rows =
      known.get(check) ||
      (sharing.includes(check) && (await together)?.[sharing.indexOf(check)]) ||
      (await fetchAlone(session, check));
    return rows.map((row) => maskRow(row, check.relation.schema, check.query && check.tables.readsMasked()));
  };
  return new Map(wanted.map((check) => [check, fetch(check)]));
}
