import type { Engine, ProfileStore, Rules, SurveyOptions } from "@assayql/core";
import { type Drift, findDrift } from "./drift.js";
import { type MeasuredTable, measureTables } from "./profile/measure-tables.js";
import { fromRecord, toRecord } from "./profile/stored-profile.js";
import type { TableProfile } from "./profile/table-profile.js";
import type { TableError } from "./table-error.js";

export interface ProfileOptions extends Omit<SurveyOptions, "allTables"> {
  /** Where profiles are kept. Without one, they are not. */
  store?: ProfileStore;
  /** False reads the store and writes nothing. */
  record?: boolean;
  /** Compare each table with its last stored profile, and with its checks. */
  drift?: boolean;
}

export interface ProfiledTable extends TableProfile {
  drift?: Drift;
  /** Absent if it was not to be recorded. */
  evidence?: { recorded: true; hash: string } | { recorded: false; error: string };
}

export interface Profiles {
  tables: ProfiledTable[];
  errors: TableError[];
}

/** A store that cannot be written does not cost the profile. */
export async function recordProfile(
  { identity, profile }: MeasuredTable,
  { store, record = true }: ProfileOptions,
): Promise<ProfiledTable> {
  if (!store || !record) return profile;
  try {
    return { ...profile, evidence: { recorded: true, hash: await store.appendProfile(toRecord(identity, profile)) } };
  } catch (error) {
    return { ...profile, evidence: { recorded: false, error: (error as Error).message } };
  }
}

/** Profiles a source's tables, or with no `source` those that the rules check. Rejects as `engine.run` does. */
export async function profile(
  engine: Engine,
  rules: Rules | undefined,
  options: ProfileOptions = {},
): Promise<Profiles> {
  const { store, drift } = options;
  if (drift && !store) throw new Error("Drift is judged against a stored profile, and no store is given");
  const { tables, errors } = await measureTables(engine, rules, { ...options, now: options.now ?? new Date() });
  const profiled: ProfiledTable[] = [];
  for (const table of tables) {
    const [last] = (drift && (await store?.profiles({ identity: table.identity, limit: 1 }))) || [];
    const compared = drift && { drift: findDrift(last && fromRecord(last), table.profile, table.checks) };
    profiled.push({ ...(await recordProfile(table, options)), ...compared });
  }
  return { tables: profiled, errors };
}
