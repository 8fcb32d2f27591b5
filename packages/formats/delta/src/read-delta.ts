import { basename, resolve } from "node:path";
import type { FormatContext, FormatOptions, SqlTable } from "@assayql/core";
import { type ScannedFile, scanFiles } from "@assayql/table-scan";
import { damaged } from "./actions.js";
import { Locator } from "./locate.js";
import { findSegment } from "./log-segment.js";
import { type PartitionColumn, partitionValues } from "./partitions.js";
import { replay } from "./replay.js";
import { readSchema } from "./schema.js";
import { toVector } from "./vector-source.js";

export async function readDelta(path: string, options: FormatOptions, context: FormatContext): Promise<SqlTable> {
  const folder = resolve(path);
  const segment = await findSegment(folder, options.version);
  const snapshot = await replay(segment, context);
  const columns = readSchema(snapshot.metadata);
  const partitions = columns.filter((column): column is PartitionColumn => column.constant !== undefined);
  const { version, latest } = segment;
  const notes = new Set([
    `Read version ${version} of the Delta table${version < latest ? `, whose latest is ${latest}` : ""}`,
  ]);

  const locator = new Locator(folder);
  const files = new Map<string, ScannedFile>();
  for (const file of snapshot.files) {
    const found = locator.find(file.path, file.size);
    if (files.has(found)) throw damaged(`${basename(found)} was added again without being removed`);
    files.set(found, {
      path: found,
      constants: partitionValues(file, partitions, notes),
      vector: file.deletionVector ? toVector(file.deletionVector, locator) : undefined,
    });
  }
  return {
    sql: await scanFiles(columns, [...files.values()], context),
    portable: snapshot.files.every((file) => !file.deletionVector),
    inputs: [...segment.checkpoint, ...segment.commits],
    notes: [...notes],
  };
}
