import type { Knex } from "knex";
import {
  GENESIS,
  hashOf,
  type MetricRow,
  metricRowsOf,
  type ProfileBody,
  REDACTION,
  type RecordRow,
  type RedactionBody,
  type RunBody,
  type SampleRow,
  sha256,
} from "./chain.js";

export interface Verification {
  valid: boolean;
  /** The records that were found sound. */
  records: number;
  /** The hash of the last of them. Kept elsewhere, it later shows whether any were cut off the end. */
  head: string | null;
  /** The first fault. */
  problem: { seq: number; run_id: string | null; message: string } | null;
}

const PAGE = 50;

async function* recordsInOrder(database: Knex): AsyncGenerator<RecordRow> {
  for (let after = Number.MIN_SAFE_INTEGER, more = true; more; ) {
    const page = await database<RecordRow>("assay_records").where("seq", ">", after).orderBy("seq").limit(PAGE);
    for (const row of page) yield { ...row, seq: Number(row.seq) };
    after = page.at(-1)?.seq ?? after;
    more = page.length === PAGE;
  }
}

async function wasRedacted(database: Knex, seq: number, known: Set<number>): Promise<boolean> {
  if (known.has(seq)) return true;
  // Read afresh, since a redaction may come while this runs. Its own hash is verified in its turn.
  for (const { body } of await database<RecordRow>("assay_records").where({ kind: REDACTION })) {
    try {
      for (const erased of (JSON.parse(body) as RedactionBody).erased) known.add(erased);
    } catch {
      // An altered redaction excuses nothing.
    }
  }
  return known.has(seq);
}

/** What is wrong with the rows that a sound record keeps in other tables. */
async function faultBeside(database: Knex, row: RecordRow, redacted: Set<number>): Promise<string | undefined> {
  const { seq } = row;
  const run: RunBody | ProfileBody | undefined = row.kind === REDACTION ? undefined : JSON.parse(row.body);
  const flat = (rows: MetricRow[]): string =>
    JSON.stringify(rows.map((each) => [each.identity, each.measured_at, each.value]));
  const metrics = await database<MetricRow>("assay_metrics").where({ seq }).orderBy("position");
  if (flat(metrics) !== flat(run ? metricRowsOf(seq, run) : [])) return "has metrics that were altered";

  const samples = await database<SampleRow>("assay_samples").where({ seq });
  if (samples.some(({ place, content }) => run?.sealed[place] !== sha256(content)))
    return "has samples that were altered";
  const isWhole = samples.length === Object.keys(run?.sealed ?? {}).length;
  return isWhole || (await wasRedacted(database, seq, redacted))
    ? undefined
    : "has samples that were removed with no redaction";
}

/** Rows of the other tables that belong to no record. One statement sees one state, so a run being added is not among them. */
async function firstOrphan(database: Knex): Promise<number | undefined> {
  for (const table of ["assay_metrics", "assay_samples"]) {
    const [row] = await database(table).whereNotIn("seq", database("assay_records").select("seq")).min({ seq: "seq" });
    if (row?.seq !== null && row?.seq !== undefined) return Number(row.seq);
  }
  return undefined;
}

/** `database` is undefined for a store that was never written. */
export async function verifyChain(database: Knex | undefined, keptHead: string | undefined): Promise<Verification> {
  let [records, head, sawKeptHead] = [0, GENESIS, keptHead === undefined];
  const outcome = (problem: Verification["problem"]): Verification => ({
    valid: !problem,
    records,
    head: records > 0 ? head : null,
    problem,
  });
  const fault = (seq: number, id: string | null, what: string): Verification =>
    outcome({ seq, run_id: id, message: `Record ${seq}${id === null ? "" : ` (${id})`} ${what}` });

  const redacted = new Set<number>();
  for await (const row of database ? recordsInOrder(database) : []) {
    if (row.seq > records + 1) return fault(records + 1, null, "was removed");
    if (row.seq !== records + 1 || hashOf(head, row) !== row.hash) return fault(row.seq, row.id, "was altered");
    const problem = await faultBeside(database as Knex, row, redacted);
    if (problem) return fault(row.seq, row.id, problem);
    [records, head] = [row.seq, row.hash];
    sawKeptHead ||= head === keptHead?.toLowerCase();
  }
  const orphan = database && (await firstOrphan(database));
  if (orphan !== undefined) return fault(orphan, null, "was removed");
  if (sawKeptHead) return outcome(null);
  const message = `No record has the hash ${keptHead}. Records after number ${records} were cut off, or the chain was written anew`;
  return outcome({ seq: records + 1, run_id: null, message });
}
