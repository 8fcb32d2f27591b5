import type { Engine, Rules, SurveyedCheck, SurveyedTable, SurveyOptions } from "@assayql/core";
import { type Measured, splitErrors, type TableError } from "../table-error.js";
import { describeColumn } from "./describe-column.js";
import { guessMeaning } from "./guess-meaning.js";
import { refineColumns } from "./refine-columns.js";
import type { TableProfile } from "./table-profile.js";
import { tallyColumns } from "./tally-columns.js";

type Figures = Pick<TableProfile, "row_count" | "sampled_from" | "columns" | "constraints">;

export type MeasuredTable = Omit<Measured<unknown>, "result"> & { profile: TableProfile; checks: SurveyedCheck[] };

async function measureTable(table: SurveyedTable): Promise<{ figures: Figures; checks: SurveyedCheck[] }> {
  const constraints = await table.constraints();
  const { rows, tallied } = await tallyColumns(table);
  const refined = await refineColumns(table, rows, tallied);
  const columns = refined.map((each) => describeColumn(each, rows));
  const figures = { row_count: rows, sampled_from: table.sampledFrom ?? null, columns, constraints };
  for (const column of columns) column.meaning = guessMeaning({ ...figures, table: table.name }, column);
  return { figures, checks: table.checks };
}

export async function measureTables(
  engine: Engine,
  rules: Rules | undefined,
  options: SurveyOptions & { now: Date },
): Promise<{ tables: MeasuredTable[]; errors: TableError[] }> {
  const { measured, errors } = splitErrors(await engine.survey(rules, options, measureTable));
  const tables = measured.map(({ result: { figures, checks }, ...surveyed }) => {
    const { source, table, notes } = surveyed;
    return {
      ...surveyed,
      checks,
      profile: { source, table, profiled_at: options.now.toISOString(), ...figures, notes },
    };
  });
  return { tables, errors };
}
