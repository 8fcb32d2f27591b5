import { basename } from "node:path";
import { type ColumnSchema, type Formats, SourceError, type TableSchema } from "@assayql/core";
import type { ReaderOptions } from "../config.js";
import { CsvTables } from "../csv/csv-tables.js";
import { describeJson } from "../json/json-table.js";
import { type Convertible, convertFile, readObject } from "./convert.js";
import type { DataFile, Workspace } from "./data-file.js";
import { declaredReader, detectFormat, detectTableFolder } from "./detect-format.js";
import type { Found } from "./find-files.js";
import { fingerprint } from "./fingerprint.js";
import { joinParts } from "./join-parts.js";
import { listFiles } from "./list-files.js";
import { describeParquet } from "./parquet-table.js";
import type { Part } from "./part.js";
import { namingFile } from "./read-error.js";
import { unpack } from "./unpack.js";
import { refuseUnusedOptions } from "./unused-options.js";

/** A table's files, and what is known of them before they are read. */
export interface Located {
  found: Found[];
  name: string;
  /** What to call a single file, whose own name may be made up. */
  fileName?: string;
  options?: ReaderOptions;
  fingerprint?: string;
  notes?: string[];
}

function declareText(columns: ColumnSchema[], names: readonly string[]): ColumnSchema[] {
  const loose = (name: string): string => name.trim().toLowerCase();
  const unknown = names.find((name) => !columns.some((column) => loose(column.name) === loose(name)));
  if (unknown !== undefined) throw new SourceError("source", `text_columns names ${unknown}, which is not a column`);
  const declared = new Set(names.map(loose));
  return columns.map((column) =>
    declared.has(loose(column.name)) ? { ...column, type: { kind: "text", declared: true } } : column,
  );
}

/** Describes files as tables. */
export class FileTables {
  readonly #csv: CsvTables;

  constructor(
    private readonly space: Workspace,
    private readonly formats: Formats,
  ) {
    this.#csv = new CsvTables(space);
  }

  async describe(located: Located, given: ReaderOptions): Promise<TableSchema> {
    const options = { ...located.options, ...given };
    const notes = [...(located.notes ?? [])];
    const files: Convertible[] = [];
    let root: string | undefined;
    for (const found of located.found) {
      const table = this.#tableFolder(found, options);
      const listed = await listFiles(table ? { kind: "file", path: found.path } : found, this.space);
      if (!table && (found.kind !== "file" || located.found.length > 1)) root ??= found.path;
      notes.push(...listed.notes);
      for (const each of listed.files) {
        const file = found.kind === "file" && located.fileName ? { ...each, name: located.fileName } : each;
        files.push(table ? { file, reader: table } : await namingFile(file, this.#open(file, options)));
      }
    }

    const converted: Convertible[] = [];
    for (const each of files)
      converted.push(await namingFile(each.file, convertFile(each, options, this.formats, this.space)));
    refuseUnusedOptions(given, converted);
    const inputs = converted.flatMap(({ file, inputs }) => inputs ?? file.original);
    const [parts, digest] = await Promise.all([
      this.#read(converted, options),
      located.fingerprint ?? fingerprint(inputs),
    ]);
    const table = joinParts(parts, located.name, root);
    return {
      ...table,
      columns: declareText(table.columns, options.text_columns ?? []),
      spelling: table.spelling && { ...table.spelling, decimal: options.decimal, dateFormats: options.date_format },
      notes: [...notes, ...(table.notes ?? [])],
      fingerprint: digest,
      isOrdered: files.length === 1 && !converted[0]?.inputs,
    };
  }

  /** An Arrow table, or whatever else a format can take from memory. */
  async describeObject(name: string, data: object, options: ReaderOptions): Promise<TableSchema> {
    const converted = await readObject(name, data, this.formats, this.space);
    refuseUnusedOptions(options, [converted]);
    return { ...joinParts(await this.#read([converted], options), name, undefined), isOrdered: true };
  }

  /** After a parse error in this SQL: true if a file in it was taken to be clean, and will be read closely next time. */
  distrust(sql: string, message: string): boolean {
    return this.#csv.distrust(sql, message);
  }

  #tableFolder(found: Found, options: ReaderOptions): string | undefined {
    const declared = declaredReader(options);
    if (found.kind === "file")
      return !declared && /\.metadata\.json(\.gz)?$/.test(basename(found.path)) ? "iceberg" : undefined;
    if (found.kind === "glob") return undefined;
    if (declared === "delta" || declared === "iceberg") return declared;
    const detected = detectTableFolder(found.path, this.formats.loaded());
    if (!detected || !declared || declared === detected) return detected;
    throw new SourceError(
      "source",
      `${basename(found.path)} is a table of format ${detected}, not ${declared}. Remove format`,
    );
  }

  async #open(given: DataFile, options: ReaderOptions): Promise<Convertible> {
    const file = declaredReader(options) === "iceberg" ? given : await unpack(given, this.space);
    return { file, reader: await detectFormat(file, options, this.formats.loaded()) };
  }

  async #read(files: Convertible[], options: ReaderOptions): Promise<Part[]> {
    const readBy = (...readers: string[]): Convertible[] =>
      files.filter((each) => !each.part && readers.includes(each.reader));
    const [csv, json, parquet] = [readBy("csv"), readBy("json", "jsonl"), readBy("parquet")];
    return [
      ...(csv.length > 0 ? [await this.#csv.describe(csv, options)] : []),
      ...(json.length > 0 ? [await describeJson(json, options, this.space)] : []),
      ...(parquet.length > 0
        ? [
            await describeParquet(
              parquet.map(({ file }) => file),
              this.space,
            ),
          ]
        : []),
      ...files.flatMap(({ part }) => part ?? []),
    ];
  }
}
