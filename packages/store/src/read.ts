import type { RunRecord, Status, SuiteResult, Value } from "@assayql/core";
import type { Knex } from "knex";
import { type MetricRow, PROFILE, REDACTION, type RecordRow, type RunBody, type SampleRow } from "./chain.js";
import { unseal } from "./seal.js";

export interface HistoryEntry {
  run_id: string;
  kind: string;
  trigger: string;
  status: Status;
  started_at: string;
  duration_ms: number;
  suites: Pick<SuiteResult, "suite_name" | "status" | "quality_score" | "total" | "passed" | "total_rows">[];
}

export interface HistoryFilter {
  /** Only runs of this suite, and of each run only this suite. */
  suite?: string;
  /** The default is 20. */
  limit?: number;
}

export interface StoredRun extends RunRecord {
  /** Its place in the chain, from 1. */
  seq: number;
  hash: string;
  /** True if its samples were erased. */
  redacted: boolean;
}

export interface MetricPoint {
  at: string;
  value: Value;
}

const PAGE = 200;

const runs = (database: Knex): Knex.QueryBuilder<RecordRow, RecordRow[]> =>
  database<RecordRow, RecordRow[]>("assay_records").whereNotIn("kind", [REDACTION, PROFILE]).orderBy("seq", "desc");

export async function listRuns(database: Knex, { suite, limit = 20 }: HistoryFilter): Promise<HistoryEntry[]> {
  const entries: HistoryEntry[] = [];
  for (let before = Number.MAX_SAFE_INTEGER; entries.length < limit; ) {
    const page = await runs(database).select("seq", "summary").where("seq", "<", before).limit(PAGE);
    for (const row of page) {
      const entry: HistoryEntry = JSON.parse(row.summary);
      const suites = entry.suites.filter((each) => suite === undefined || each.suite_name === suite);
      if (suites.length > 0) entries.push({ ...entry, suites });
      before = row.seq;
    }
    if (page.length < PAGE) break;
  }
  return entries.slice(0, limit);
}

/** By its id or the start of it. With none, the newest. */
export async function findRun(database: Knex, id: string | undefined): Promise<RecordRow | undefined> {
  if (id === undefined) return runs(database).first();
  const [found, another] =
    id === "" ? [] : await runs(database).whereRaw("substr(id, 1, ?) = ?", [id.length, id]).limit(2);
  if (another) throw new Error(`more than one run starts with ${id}. Give more of the id`);
  return found;
}

export async function readRun(database: Knex, id: string | undefined): Promise<StoredRun | undefined> {
  const row = await findRun(database, id);
  if (!row) return undefined;
  const body: RunBody = JSON.parse(row.body);
  const samples = await database<SampleRow>("assay_samples").where({ seq: row.seq });
  const run = unseal(body, new Map(samples.map(({ place, content }) => [place, content])));
  return { seq: Number(row.seq), hash: row.hash, redacted: samples.length < Object.keys(body.sealed).length, ...run };
}

export async function readMetric(database: Knex, identity: string, limit: number): Promise<MetricPoint[]> {
  const rows = await database<MetricRow>("assay_metrics").where({ identity }).orderBy("seq", "desc").limit(limit);
  return rows.reverse().map((row) => ({ at: row.measured_at, value: JSON.parse(row.value) }));
}
