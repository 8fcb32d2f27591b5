import Big from "big.js";
import type { Relation } from "../expr/expr.js";
import { countRows } from "../planner/count.js";
import type { TableSchema } from "../protocol/table.js";
import type { Dataset, Sample } from "../rules/project.js";
import { hasFunction } from "../sql/compile-expr.js";
import { selectRows, selectSample } from "../sql/select.js";
import { fillTableName, wholeSql } from "../sql/user-sql.js";
import { bindQuery } from "./bind-sql.js";
import type { Session } from "./session.js";

/** Each table is described once, which is what lets suites share its metrics. */
export function openDataset(session: Session, dataset: Dataset): Promise<TableSchema> {
  const key = JSON.stringify([dataset.source.key, dataset.ref.table, dataset.ref.query, dataset.ref.path]);
  if (!session.tables.has(key)) session.tables.set(key, describe(session, dataset));
  return session.tables.get(key) as Promise<TableSchema>;
}

async function describe(session: Session, { source, ref }: Dataset): Promise<TableSchema> {
  const { connection, dialect } = session;
  if (source.connector.holdsFiles && ref.query !== undefined && (await namesTable(session, ref.query))) {
    const file = await openDataset(session, { source, ref: { path: ref.path } });
    const { sql, printedSql } = await bindQuery(session, { schema: file, filters: [] }, ref.query);
    const { name, brokenLines, fingerprint, place, spelling } = file;
    const rows = await session.ask((signal) => connection.describe({ query: sql, isInspected: true }, signal));
    const notes = [...(file.notes ?? []), ...session.spellings.notesOn(file), ...(rows.notes ?? [])];
    return {
      ...rows,
      printedSql: `(${printedSql})`,
      name,
      notes,
      brokenLines,
      fingerprint,
      place,
      spelling: spelling && { ...spelling, unusual: false },
    };
  }

  const table = ref.query === undefined ? ref : { query: wholeSql(ref.query, dialect), path: ref.path };
  if (source.key === session.source.key) return session.ask((signal) => connection.describe(table, signal));
  const reach = connection.reach?.bind(connection);
  if (!reach || source.connector.dialect.name !== dialect.name) {
    throw new Error(
      `${source.label} is on another engine than ${session.source.label}, and one check cannot read both`,
    );
  }
  return session.ask((signal) => reach(source.config, table, signal, source.connector));
}

async function namesTable(session: Session, query: string): Promise<boolean> {
  const sql = wholeSql(fillTableName(query, "assay_table"), session.dialect);
  return (await session.ask(async (signal) => session.connection.namesTable?.(sql, signal))) ?? true;
}

/** A random part of the relation's rows, and how many there were in all. A share is rounded up, so it is never empty. */
export async function takeSample(
  session: Session,
  relation: Relation,
  sample: Sample,
): Promise<{ rows: Relation; of: number }> {
  const { connection, dialect } = session;
  if (!connection.sample && !hasFunction(dialect, "rowHash")) {
    throw new Error(`A ${session.source.connector.type} source cannot be sampled. Remove sample, or use a filter`);
  }
  const total = await countRows(session.rounds, relation, undefined, "rows to sample");
  const size = "rows" in sample ? sample.rows : new Big(sample.share).times(total).round(0, Big.roundUp).toNumber();
  if (size >= total) return { rows: relation, of: total };

  const select = (printed: boolean): string => selectRows(relation, { dialect, printed });
  const byHash = (printed: boolean): string => `(${selectSample(relation, size, { dialect, printed })})`;
  const own = await session.ask(async (signal) =>
    connection.sample?.({ sql: select(false), printedSql: select(true) }, size, signal),
  );
  const picked = own ?? { sql: byHash(false), printedSql: byHash(true) };
  const schema = { ...relation.schema, ...picked, stored: false, traced: undefined, estimatedRows: size };
  session.spellings.addSample(schema, relation.schema);
  return { rows: { schema, filters: [] }, of: total };
}
