import { isSourceError, messageOf, SourceError } from "../errors.js";
import type { TableSchema } from "../protocol/table.js";
import type { Dataset, Source } from "../rules/project.js";
import { mayShowMasked } from "./masking.js";
import { canReach, openDataset } from "./open-dataset.js";
import type { Session } from "./session.js";

/** A table that a check refers to. The suite's connection reads it if it can, and otherwise its own does. */
export async function openReference(session: Session, dataset: Dataset): Promise<TableSchema> {
  const { source } = dataset;
  if (canReach(session, source)) {
    try {
      return maskDerived(session, await openDataset(session, dataset), dataset);
    } catch (error) {
      // Another server of the same kind refuses as a missing table does. Its own connection tells which it was.
      const mayBeElsewhere = source.key !== session.source.key && !source.connector.holdsFiles;
      if (!(mayBeElsewhere && isSourceError(error) && error.kind === "source")) throw error;
    }
  }
  const open = async (): Promise<TableSchema> => {
    const home = await session.others.session(source);
    const schema = maskDerived(home, await openDataset(home, dataset), dataset);
    session.others.homes.set(schema, home);
    return schema;
  };
  return session.rounds.hold(open()).catch((cause) => Promise.reject(faultIn(source, cause)));
}

/** The error with the name of the source whose fault it is, since a check reads two. */
export function faultIn({ label }: Source, cause: unknown): unknown {
  const { kind, data } = isSourceError(cause) ? cause : { kind: "source" as const, data: undefined };
  return kind === "cancelled" ? cause : new SourceError(kind, `In ${label}: ${messageOf(cause)}`, { data, cause });
}

/** A query that reads a masked column may give its values under any name. */
function maskDerived({ settings }: Session, schema: TableSchema, { source, ref }: Dataset): TableSchema {
  const masked = [...source.masked, ...settings.masked].flatMap((name) => [name, name.split(".")[0] as string]);
  const hasWholeRows = masked.length > 0 && schema.columns.some(({ type }) => type.kind === "struct");
  if (ref.query === undefined || !(hasWholeRows || mayShowMasked(masked, ref.query))) return schema;
  return { ...schema, masked: schema.columns.map((column) => column.name) };
}
