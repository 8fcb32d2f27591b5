import type { FormatContext } from "@assayql/core";
import type { DeletionVector } from "@assayql/table-scan";
import { type Column, plain, quoteName, quoteText, type ScannedFile, scanFiles } from "@assayql/table-scan";
import { damaged } from "./errors.js";
import type { TableFile } from "./manifests.js";
import type { IcebergField, Metadata } from "./metadata.js";
import { columnsOf, pathTo } from "./schema.js";

/** A file with the constants that the `BOOKKEEPING` columns read. */
export type NumberedFile = TableFile & { scanned: ScannedFile };

export const BOOKKEEPING: Column[] = ["file_number", "sequence_number", "partition_number"].map((name) => ({
  name,
  type: plain("BIGINT"),
  constant: name,
}));

const POSITION_COLUMNS: Column[] = [
  { name: "path", type: plain("VARCHAR"), id: 2147483546, storedNames: ["file_path"], required: true },
  { name: "pos", type: plain("BIGINT"), id: 2147483545, storedNames: ["pos"], required: true },
];

/** A join that takes rows out of `data`, and the columns of `data` that it needs beyond `BOOKKEEPING`. */
export interface Deletion {
  join: string;
  columns: Column[];
}

/** Gives a function that finds a data file's vector. */
export function vectorFinder(files: TableFile[]): (data: TableFile) => DeletionVector | undefined {
  const vectors = new Map<string, TableFile>();
  for (const file of files) {
    if (!file.vector) continue;
    if (vectors.has(file.vector.target)) throw damaged("a data file has two deletion vectors");
    vectors.set(file.vector.target, file);
  }
  return (data) => {
    const file = vectors.get(data.recorded);
    if (!file?.vector || file.sequence < data.sequence) return undefined;
    return { count: file.rows, source: { path: file.path, offset: file.vector.offset, length: file.vector.length } };
  };
}

/** These reach the rows of their own commit too. */
export async function positionDeletes(files: NumberedFile[], context: FormatContext): Promise<Deletion[]> {
  const deletes = files.filter(({ kind }) => kind === "positions").map(({ scanned }) => scanned);
  const targets = files.flatMap(({ kind, recorded, sequence }, number) =>
    kind === "data" ? [`(${quoteText(recorded)}, ${number}, ${sequence})`] : [],
  );
  if (deletes.length === 0 || targets.length === 0) return [];
  const rows = `SELECT target.file_number, pos FROM ${await scanFiles([...POSITION_COLUMNS, ...BOOKKEEPING], deletes, context)} AS listed
    JOIN (VALUES ${targets.join(", ")}) AS target(path, file_number, sequence_number)
    ON target.path = listed.path AND target.sequence_number <= listed.sequence_number`;
  const join = `ANTI JOIN (${rows}) AS gone ON gone.file_number = data.file_number AND gone.pos = data.pos`;
  return [{ join, columns: [] }];
}

/** A top-level column that is cut down to one field, and the SQL that reaches the field in it. */
function keyColumn(id: number, name: string, metadata: Metadata): { column: Column; sql: string } {
  const path = pathTo(id, metadata.schemas.toReversed());
  if (!path) throw damaged(`a delete file compares the field ${id}, which is in no schema`);
  const pruned = path.reduceRight(
    (inner, outer): IcebergField => ({ ...outer, type: { type: "struct", fields: [inner] } }),
  );
  const [column] = columnsOf({ fields: [{ ...pruned, name }] }, metadata) as [Column];
  return { column, sql: [name, ...path.slice(1).map((field) => quoteName(field.name))].join(".") };
}

/** A delete file that lacked a key would seem to delete the rows in which it is NULL. */
function asRequired(column: Column): Column {
  const { type } = column;
  return {
    ...column,
    required: true,
    type: type.kind === "struct" ? { ...type, fields: type.fields.map(asRequired) } : type,
  };
}

/** These reach only earlier rows: those of their partition, or of all if they have none. */
export async function equalityDeletes(
  files: NumberedFile[],
  metadata: Metadata,
  context: FormatContext,
): Promise<Deletion[]> {
  const deletes = files.filter(({ kind }) => kind === "equality");
  const groupOf = ({ equalityIds, scanned }: NumberedFile): string =>
    `${equalityIds} ${scanned.constants?.get("partition_number") === "NULL" ? "global" : "local"}`;
  const deletions: Deletion[] = [];
  for (const [group, { equalityIds }] of new Map(deletes.map((file) => [groupOf(file), file]))) {
    if (equalityIds.length === 0) throw damaged("a file of equality deletes names no columns");
    const alias = `equal${deletions.length}`;
    const keys = equalityIds.map((id) => keyColumn(id, `${alias}_${id}`, metadata));
    const columns = keys.map(({ column }) => column);
    const members = deletes.filter((file) => groupOf(file) === group).map(({ scanned }) => scanned);
    const rows = await scanFiles([...columns.map(asRequired), ...BOOKKEEPING], members, context);
    const conditions = [
      ...keys.map(({ sql }) => `${alias}.${sql} IS NOT DISTINCT FROM data.${sql}`),
      ...(group.endsWith("local") ? [`${alias}.partition_number = data.partition_number`] : []),
      `${alias}.sequence_number > data.sequence_number`,
    ];
    deletions.push({ join: `ANTI JOIN ${rows} AS ${alias} ON ${conditions.join(" AND ")}`, columns });
  }
  return deletions;
}
