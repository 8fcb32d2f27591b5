import { basename, resolve } from "node:path";
import type { FormatContext, FormatOptions, SqlTable } from "@assayql/core";
import type { Column } from "@assayql/table-scan";
import { quoteName, scanFiles } from "@assayql/table-scan";
import { BOOKKEEPING, equalityDeletes, type NumberedFile, positionDeletes, vectorFinder } from "./deletes.js";
import { findMetadata } from "./find-metadata.js";
import { locator } from "./locate.js";
import { listFiles, type TableFile } from "./manifests.js";
import { type Metadata, readMetadata, selectSnapshot } from "./metadata.js";
import { partitioner } from "./partitions.js";
import { columnsOf } from "./schema.js";

function numberFiles(files: TableFile[], metadata: Metadata): NumberedFile[] {
  const partitionOf = partitioner(metadata);
  const vectorOf = vectorFinder(files);
  const partitions = new Map<string | undefined, string>([[undefined, "NULL"]]);
  return files.map((file, number) => {
    const { key, values: constants } = partitionOf(file);
    const partition = partitions.get(key) ?? String(partitions.size);
    partitions.set(key, partition);
    constants
      .set("file_number", `${number}`)
      .set("sequence_number", `${file.sequence}`)
      .set("partition_number", partition);
    return { ...file, scanned: { path: file.path, rows: file.rows, constants, vector: vectorOf(file) } };
  });
}

async function liveRows(
  columns: Column[],
  files: NumberedFile[],
  metadata: Metadata,
  context: FormatContext,
): Promise<string> {
  const data = files.filter(({ kind }) => kind === "data").map(({ scanned }) => scanned);
  const deletions = [...(await positionDeletes(files, context)), ...(await equalityDeletes(files, metadata, context))];
  if (deletions.length === 0) return scanFiles(columns, data, context);
  // The table's own names could clash with those that the joins use.
  const renamed = columns.map((column, place) => ({ ...column, name: `value${place}` }));
  const needed = [...renamed, ...BOOKKEEPING, ...deletions.flatMap((deletion) => deletion.columns)];
  const items = columns.map(({ name }, place) => `data.value${place} AS ${quoteName(name)}`);
  const joins = deletions.map(({ join }) => join).join(" ");
  return `(SELECT ${items.join(", ")} FROM ${await scanFiles(needed, data, context, "pos")} AS data ${joins})`;
}

export async function readIceberg(path: string, options: FormatOptions, context: FormatContext): Promise<SqlTable> {
  const { root, file } = await findMetadata(resolve(path));
  const metadata = await readMetadata(file);
  const { snapshot, schema } = selectSnapshot(metadata, options.version);
  const columns = columnsOf(schema, metadata);
  const files = snapshot ? await listFiles(snapshot, locator(root, metadata.location), context.signal) : [];
  return {
    sql: await liveRows(columns, numberFiles(files, metadata), metadata, context),
    portable: files.every(({ kind }) => kind !== "vector"),
    inputs: [file],
    notes: [
      snapshot
        ? `Read snapshot ${snapshot["snapshot-id"]} of the Iceberg table, from ${basename(file)}`
        : `The Iceberg table has no current snapshot in ${basename(file)}, and so no rows`,
    ],
  };
}
