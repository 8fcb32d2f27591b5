import { openDataset } from "../engine/open-dataset.js";
import type { RunnableSuite } from "../engine/run-suite.js";
import type { Session } from "../engine/session.js";
import type { TableSchema } from "../protocol/table.js";
import type { Dataset } from "../rules/project.js";

/** The suites that read this table, however they spell its name. */
export async function suitesOn(
  session: Session,
  suites: readonly RunnableSuite[],
  { source, ref }: Dataset,
  schema: TableSchema,
): Promise<RunnableSuite[]> {
  const bare = (name: string): string => name.replace(/["`]/g, "").toLowerCase();
  const reads = async ({ dataset }: RunnableSuite): Promise<boolean> => {
    const other = dataset.ref;
    if (dataset.source.key !== source.key || other.query !== ref.query || other.path !== ref.path) return false;
    if (other.table === ref.table || source.connector.holdsFiles) return true;
    // Describing a table can take a scan, so only a likely one is described.
    if (!bare(other.table ?? "").endsWith(bare(schema.name))) return false;
    return bare((await openDataset(session, dataset).catch(() => undefined))?.sql ?? "") === bare(schema.sql);
  };
  const verdicts = await Promise.all(suites.map(reads));
  return suites.filter((_, index) => verdicts[index]);
}
