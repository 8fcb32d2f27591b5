import { notesOn } from "../engine/inspect.js";
import { measure } from "../engine/measure.js";
import { takeSample } from "../engine/open-dataset.js";
import type { RunnableSuite } from "../engine/run-suite.js";
import type { Session } from "../engine/session.js";
import type { TableSchema } from "../protocol/table.js";
import type { Dataset } from "../rules/project.js";
import { plural } from "../values/exact-number.js";
import type { SurveyedTable } from "./api.js";
import { buckets } from "./buckets.js";
import { suitesOn } from "./suites-on-table.js";
import { surveyCheck } from "./surveyed-check.js";
import { surveyColumn } from "./surveyed-columns.js";
import { tally } from "./tally.js";

/** `notes` gives what was detected, which is known only once the table was read. */
export async function openTable(
  session: Session,
  dataset: Dataset,
  schema: TableSchema,
  { suites, sample }: { suites: readonly RunnableSuite[]; sample: number | undefined },
): Promise<{ table: SurveyedTable; notes(): string[] }> {
  const whole = { schema, filters: [] };
  const picked = sample === undefined ? undefined : await takeSample(session, whole, { rows: sample });
  const rows = picked?.rows ?? whole;
  const reading = await suitesOn(session, suites, dataset, schema);
  const own = (schema.brokenLines ?? []).map(
    ({ file, count, first }) =>
      `${file} has ${plural(count, "broken line")}, left out here. The first is line ${first[0]?.line}`,
  );
  const settings = { timezone: dataset.source.timezone, notes: own };
  const { connection } = session;
  const isStored = dataset.ref.query === undefined && !dataset.source.connector.holdsFiles;
  const table: SurveyedTable = {
    name: schema.name,
    columnNames: schema.columns.map((column) => column.name),
    checks: reading.flatMap((suite) =>
      suite.checks.map((rule) => surveyCheck(suite.name, rule, schema, session.settings)),
    ),
    sampledFrom: rows === whole ? undefined : picked?.of,
    columns: () => Promise.all(schema.columns.map((column) => surveyColumn(session, rows.schema, column, settings))),
    constraints: () =>
      session.ask(async (signal) => (isStored && (await connection.constraints?.(dataset.ref, signal))) || []),
    measure: (metric) => measure(session, rows, metric),
    tally: (values, options) => tally(session, rows, values, options),
    buckets: (items) => buckets(session, rows, items),
  };
  return { table, notes: () => [...new Set([...notesOn(session, schema), ...own])] };
}
