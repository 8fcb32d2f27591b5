import { existsSync } from "node:fs";
import { mkdir, open, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import type { ColumnSchema, FailingRowsSink, FailingTable, Row, Value } from "@assayql/core";
import { writeParquet } from "./write-parquet.js";

const textOf = (value: Value): string => (typeof value === "object" ? JSON.stringify(value) : String(value));

function csvField(value: Value | undefined): string {
  if (value === null || value === undefined) return "";
  const text = textOf(value);
  // A spreadsheet would run this as a formula.
  const inert = /^\s*[=+\-@]/.test(text) && !/^[-+]?[\d.,]+([eE][-+]?\d+)?$/.test(text) ? `'${text}` : text;
  return inert === "" || /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Two names that a file system would take for one get different files. */
function fileNamer(): (table: FailingTable) => string {
  const owners = new Map<string, string>();
  return ({ suite, check }) => {
    const owner = JSON.stringify([suite, check]);
    const stem = [suite, ...(check === undefined ? [] : [check])]
      .map((part) => part.replace(/[^\p{L}\p{N}_-]+/gu, "_").slice(0, 50))
      .join(".");
    let name = stem;
    for (let copy = 2; (owners.get(name.toLowerCase()) ?? owner) !== owner; copy++) name = `${stem}-${copy}`;
    owners.set(name.toLowerCase(), owner);
    return name;
  };
}

/** Writes each table of failing rows to a file in a folder, which appears only when it is whole. */
export function failingRowsFolder(folder: string, format: "csv" | "parquet" = "csv"): FailingRowsSink {
  const nameOf = fileNamer();
  return {
    async open(table) {
      const path = join(folder, `${nameOf(table)}.failing.${format}`);
      const partial = `${path}.partial`;
      let checksColumn = "_failed_checks";
      while (table.columns.some((column) => column.name.toLowerCase() === checksColumn))
        checksColumn = `_${checksColumn}`;
      const columns: ColumnSchema[] = [...table.columns, { name: checksColumn, type: { kind: "text" } }];
      const lineOf = (values: Value[]): string =>
        `${format === "csv" ? values.map(csvField).join(",") : JSON.stringify({ fields: values.map((value) => (value === null ? null : textOf(value))) })}\n`;

      if (!existsSync(folder)) await mkdir(folder, { recursive: true });
      // An earlier run's file must not be taken for this one's.
      await rm(path, { force: true });
      const file = await open(partial, "w");
      if (format === "csv") await file.writeFile(lineOf(columns.map((column) => column.name)));
      const valuesOf = (row: Row, checks: string[] = []): Value[] => [
        ...table.columns.map(({ name }) => row[name] ?? null),
        checks.join("; "),
      ];
      return {
        write: (rows, checks) =>
          file.writeFile(rows.map((row, index) => lineOf(valuesOf(row, checks[index]))).join("")),
        async finish() {
          await file.close();
          if (format === "csv") await rename(partial, path);
          else await writeParquet(partial, columns, path).finally(() => rm(partial, { force: true }));
          return path;
        },
        abandon: () => file.close().finally(() => rm(partial, { force: true })),
      };
    },
  };
}
