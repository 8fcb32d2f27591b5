import type { Engine, Rules, SurveyedCheck, SurveyOptions } from "@assayql/core";
import { splitErrors, type TableError } from "./table-error.js";

export interface TableCoverage {
  source: string;
  table: string;
  /** How many checks its suites have, those on the whole table included. */
  checks: number;
  /** The percentage of its columns that a check names. */
  column_coverage: number;
  columns: { name: string; checks: string[] }[];
}

export interface Coverage {
  table_count: number;
  covered_tables: number;
  /** The percentage of tables that have a check. */
  table_coverage: number;
  column_count: number;
  covered_columns: number;
  column_coverage: number;
  tables: TableCoverage[];
  /** The figures leave these out. */
  errors: TableError[];
}

/** A `schema` check names every column, and says only that they are there. */
export const coveredBy = ({ type, columns }: SurveyedCheck): string[] => (type === "schema" ? [] : columns);

/** Rounded down, so that only all is 100. */
const percentage = (part: number, whole: number): number => (whole === 0 ? 0 : Math.floor((part * 1000) / whole) / 10);

const countCovered = (columns: TableCoverage["columns"]): number =>
  columns.filter(({ checks }) => checks.length > 0).length;

/** Which of a source's tables and columns have checks. With no `source`, those of every source that a suite reads. */
export async function coverage(
  engine: Engine,
  rules: Rules,
  options: Omit<SurveyOptions, "allTables" | "sample"> = {},
): Promise<Coverage> {
  const surveyed = await engine.survey(rules, { ...options, allTables: true }, async ({ columnNames, checks }) => ({
    checks: checks.length,
    columns: columnNames.map((name) => ({
      name,
      checks: checks.filter((check) => coveredBy(check).includes(name)).map((check) => check.name),
    })),
  }));
  const { measured, errors } = splitErrors(surveyed);
  const tables = measured.map(({ source, table, result: { checks, columns } }) => ({
    source,
    table,
    checks,
    column_coverage: percentage(countCovered(columns), columns.length),
    columns,
  }));
  const columns = tables.flatMap((table) => table.columns);
  const coveredTables = tables.filter(({ checks }) => checks > 0).length;
  return {
    table_count: tables.length,
    covered_tables: coveredTables,
    table_coverage: percentage(coveredTables, tables.length),
    column_count: columns.length,
    covered_columns: countCovered(columns),
    column_coverage: percentage(countCovered(columns), columns.length),
    tables,
    errors,
  };
}
