import type { Coverage } from "@assayql/monitor";
import { grid } from "./grid.js";
import { grouped, plural } from "./numbers.js";
import { indented, paint, terminalWidth, wrap } from "./terminal.js";

export function renderCoverage(found: Coverage): string {
  const hasSources = new Set(found.tables.map((table) => table.source)).size > 1;
  const rows = found.tables.map(({ source, table, checks, columns, column_coverage }) => [
    table,
    checks,
    `${columns.filter((column) => column.checks.length > 0).length} of ${columns.length}`,
    `${column_coverage}%`,
    ...(hasSources ? [source] : []),
  ]);
  const gaps = found.tables.flatMap(({ table, checks, columns }) => {
    const names = columns.filter((column) => column.checks.length === 0).map((column) => column.name);
    return checks > 0 && names.length > 0
      ? indented(wrap(`${table}: ${names.join(", ")}`, terminalWidth() - 2), 2)
      : [];
  });
  const tables = `${grouped(found.covered_tables)} of ${plural(found.table_count, "table")} (${found.table_coverage}%)`;
  const columns = `${grouped(found.covered_columns)} of ${plural(found.column_count, "column")} (${found.column_coverage}%)`;
  return [
    ...grid(["table", "checks", "columns", "coverage", ...(hasSources ? ["source"] : [])], rows, { indent: 0 }),
    ...(gaps.length > 0 ? ["", "Columns with no check, in tables that have some:", ...gaps] : []),
    "",
    ...wrap(`Checks cover ${tables} and ${columns}.`, terminalWidth()).map((line) => paint("bold", line)),
  ].join("\n");
}
