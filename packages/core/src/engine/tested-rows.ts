// Rows that code judges, where SQL cannot.
import type { RowTest } from "../protocol/check.js";
import type { ColumnSchema, Row } from "../protocol/table.js";
import { sqlNameOf } from "../sql/select.js";
import { bindQuery } from "./bind-sql.js";
import type { PreparedCheck } from "./evaluate-check.js";
import type { Session } from "./session.js";

/** Passes each batch's failing rows to `take`. They have the types that the user's SQL would see. */
export async function scanFailing(
  session: Session,
  { relation, context }: PreparedCheck,
  test: RowTest,
  take: (rows: Row[], columns: ColumnSchema[]) => void | Promise<void>,
): Promise<void> {
  const { dialect, connection, executor, settings } = session;
  const chosen = test.columns?.map((written) => {
    const { name } = context.table.column(written);
    const column = relation.schema.columns.find((each) => each.name === name);
    if (!column) throw new Error(`${name} is a path. Give the column that it leads into`);
    return dialect.quoteName(sqlNameOf(column));
  });
  // By name, so that a field that does not fit its column is an error, and does not make text of all the others.
  const names = chosen ?? relation.schema.columns.map((column) => dialect.quoteName(sqlNameOf(column)));
  const { sql } = await bindQuery(session, relation, `SELECT ${names.join(", ") || "*"} FROM {{ table }}`);
  const purpose = `rows of ${relation.schema.name}, for a function`;
  if (settings.listed) await session.rounds.query({ sql, purpose });
  const { columns } = await session.ask((signal) => connection.describe({ query: sql, isInspected: true }, signal));
  const tester = await test.start(columns);
  try {
    await executor.stream({ sql, purpose }, async (rows) => {
      const passes = await tester.test(rows);
      await take(
        rows.filter((_, index) => !passes[index]),
        columns,
      );
    });
  } finally {
    await tester.close?.();
  }
}
