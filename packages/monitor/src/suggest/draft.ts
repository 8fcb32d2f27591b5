import type { ColumnProfile, TableProfile } from "../profile/table-profile.js";

/** A check that is worth trying on the data. */
export interface Draft {
  type: string;
  columns: string[];
  /** Each value is YAML. One that is undefined cannot be written, and neither can the check. */
  options?: Record<string, string | undefined>;
  /** The comment above it. Drafts that differ only in their column, and follow one another, share a line. */
  reason: string;
  /** It is a guess about what is usual, which should not stop a pipeline. */
  warns?: boolean;
  /** It allows for stray rows. `rows` of `of` were seen to break it. */
  strays?: { rows: number; of: number };
  /** Should some rows break it after all, it allows for strays and warns, rather than being left out. */
  yields?: boolean;
  /** Why it is written only as a comment. */
  leftOut?: string;
}

export type ColumnRule = (column: ColumnProfile, table: TableProfile) => Draft | Draft[] | undefined;

/** With fewer values than this, what they have in common is chance. */
export const ENOUGH_VALUES = 30;

/** With fewer, what never happened may just not have happened yet. */
export const MANY_VALUES = 100;

export const declares = ({ constraints }: TableProfile, name: string, ...kinds: string[]): boolean =>
  constraints.some(({ kind, columns }) => kinds.includes(kind) && columns.includes(name));
