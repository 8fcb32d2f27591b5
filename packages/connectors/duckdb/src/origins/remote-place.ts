import { SourceError } from "@assayql/core";
import type { ReaderOptions } from "../config.js";
import type { Workspace } from "../files/data-file.js";
import { asPattern, type Found, lookUp, tableName } from "../files/find-files.js";
import type { FileOrigin, FileRequest, LocalFiles } from "./origin.js";
import { type Place, readerOptionsOf } from "./place.js";

export function remotePlace(origin: FileOrigin, config: ReaderOptions, { database, signal }: Workspace): Place {
  const fetched = new Map<string, Promise<LocalFiles & { found: Found }>>();
  const fetchAnew = async (request: FileRequest): Promise<LocalFiles & { found: Found }> => {
    const local = await origin.fetch(request, signal);
    const found = await lookUp(database, local.path, ["/"], signal);
    if (!found) throw new SourceError("source", "The files that were fetched are gone");
    return { ...local, found };
  };
  const fetch = (request: FileRequest): Promise<LocalFiles & { found: Found }> => {
    const key = JSON.stringify(request);
    if (!fetched.has(key)) fetched.set(key, fetchAnew(request));
    return fetched.get(key) as ReturnType<typeof fetchAnew>;
  };
  return {
    async describe(path, tables) {
      const { found, name = tableName(found.path, found), ...known } = await fetch({ path });
      const given = readerOptionsOf(config);
      // An origin that set an option to undefined has applied it itself.
      for (const [option, value] of Object.entries(known.options ?? {}))
        if (value === undefined) delete given[option as keyof ReaderOptions];
      const table = await tables.describe(
        { ...known, options: readerOptionsOf(known.options ?? {}), found: [found], name },
        given,
      );
      // The local copies are gone by the time the user runs a printed query.
      return { ...table, printedSql: `"${name.replaceAll('"', '""')}"` };
    },
    resolve: async (path, file) => asPattern((await fetch({ path, file })).found),
    close: async () => origin.close?.(),
  };
}
