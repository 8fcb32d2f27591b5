// A profile is a record of the chain like a run. Its identity is a metric, by which it is found, and its values a sample.
import type { ProfileRecord } from "@assayql/core";
import type { Knex } from "knex";
import {
  appendRecord,
  metricRowsOf,
  PROFILE,
  type ProfileBody,
  type RecordRow,
  type SampleRow,
  sha256,
} from "./chain.js";
import { salted } from "./seal.js";

const PLACE = "values";

export async function appendProfile(transaction: Knex, { values, ...profile }: ProfileRecord): Promise<string> {
  const { id, identity, source, table, row_count } = profile;
  const content = salted({ values });
  const body: ProfileBody = {
    ...profile,
    metrics: [{ identity, value: row_count }],
    sealed: { [PLACE]: sha256(content) },
  };
  const summary = JSON.stringify({ source, table, row_count, started_at: new Date().toISOString() });
  const { seq, hash } = await appendRecord(transaction, { id, kind: PROFILE, summary, body: JSON.stringify(body) });
  await transaction("assay_metrics").insert(metricRowsOf(seq, body));
  await transaction("assay_samples").insert({ seq, place: PLACE, content });
  return hash;
}

export async function listProfiles(
  database: Knex,
  { identity, limit = 20 }: { identity?: string; limit?: number },
): Promise<ProfileRecord[]> {
  const query = database<RecordRow>("assay_records").where({ kind: PROFILE }).orderBy("seq", "desc").limit(limit);
  if (identity !== undefined) query.whereIn("seq", database("assay_metrics").select("seq").where({ identity }));
  const profiles: ProfileRecord[] = [];
  for (const { seq, body } of await query) {
    const { metrics: _, sealed: _sealed, ...profile }: ProfileBody = JSON.parse(body);
    const sample = await database<SampleRow>("assay_samples").where({ seq }).first();
    profiles.push({ ...profile, values: sample ? JSON.parse(sample.content).values : null });
  }
  return profiles;
}
