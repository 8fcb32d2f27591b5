import { SourceError } from "../errors.js";
import type { InspectedSql } from "../protocol/connector.js";
import type { TableSchema } from "../protocol/table.js";
import { selectTyped } from "../sql/select.js";
import { refuseMisfits, seenColumns } from "./seen-columns.js";
import type { Session } from "./session.js";

export type VettedSql = InspectedSql & { printedSql: string };

/** The user's SQL on a table, once the engine has vetted it, and with each file that it names read as a source is. */
export async function inspect(session: Session, table: TableSchema, written: string): Promise<VettedSql> {
  const { connection, dialect, spellings } = session;
  const found = await session.ask(async (signal) => connection.inspectSql?.(written, signal, table));
  const inspected = found ?? { sql: written, names: [], wildcard: true };
  const files = await Promise.all(
    (inspected.files ?? []).map(async ({ mark, table: schema }) => {
      const [broken] = schema.brokenLines ?? [];
      if (broken) {
        const remedy = "Make the file a source, or give read_csv the options that it needs";
        throw new SourceError(
          "query",
          `The SQL reads ${broken.file}, whose line ${broken.first[0]?.line} is broken. ${remedy}`,
        );
      }
      const seen = await seenColumns(session, schema, inspected);
      await refuseMisfits(session, { schema, filters: [] }, seen);
      const notes = [...(schema.notes ?? []), ...spellings.notesOn(schema)].map((note) => `${schema.name}: ${note}`);
      session.notes.set(table, [...(session.notes.get(table) ?? []), ...notes]);
      return { mark, schema, seen };
    }),
  );
  const filled = (printed: boolean): string =>
    files.reduce(
      (sql, { mark, schema, seen }) => sql.replace(mark, () => `(${selectTyped(schema, seen, { dialect, printed })})`),
      inspected.sql,
    );
  return { ...inspected, sql: filled(false), printedSql: filled(true) };
}

/** All that was detected about a table, and about the files that SQL on it named. */
export const notesOn = (session: Session, table: TableSchema): string[] => [
  ...(table.notes ?? []),
  ...session.spellings.notesOn(table),
  ...(session.notes.get(table) ?? []),
];
