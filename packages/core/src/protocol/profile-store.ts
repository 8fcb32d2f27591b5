import type { Value } from "./table.js";

/** All that is kept of one table's profile. It holds no secret. */
export interface ProfileRecord {
  id: string;
  /** The same for every profile of one table. */
  identity: string;
  source: string;
  table: string;
  /** The clock that the profile saw. */
  now: string;
  row_count: number;
  /** What quotes no row. */
  figures: Value;
  /** What does, and so can be erased later. It is null once it was. */
  values: Value;
}

export interface ProfileStore {
  /** Returns the hash of the record. */
  appendProfile(record: ProfileRecord): Promise<string>;
  /** Newest first. The default limit is 20. */
  profiles(filter?: { identity?: string; limit?: number }): Promise<ProfileRecord[]>;
}
