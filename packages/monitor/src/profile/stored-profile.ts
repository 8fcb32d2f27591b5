import { randomUUID } from "node:crypto";
import type { ProfileRecord, Value } from "@assayql/core";
import { NO_VALUES } from "./describe-column.js";
import type { ColumnProfile, TableProfile } from "./table-profile.js";

const VALUE_FIELDS = Object.keys(NO_VALUES) as (keyof ColumnProfile)[];

/** What may quote a row is kept apart, so that the store can erase it. */
export function toRecord(identity: string, profile: TableProfile): ProfileRecord {
  const { source, table, profiled_at: now, row_count, columns, notes: _, ...rest } = profile;
  const figures = { ...rest, columns: columns.map((column) => ({ ...column, ...NO_VALUES })) };
  const values = {
    notes: profile.notes,
    columns: columns.map((column) => Object.fromEntries(VALUE_FIELDS.map((field) => [field, column[field]]))),
  };
  return { id: randomUUID(), identity, source, table, now, row_count, figures: figures as Value, values };
}

export function fromRecord({ source, table, now, row_count, ...record }: ProfileRecord): TableProfile {
  const figures = record.figures as unknown as Pick<TableProfile, "sampled_from" | "columns" | "constraints">;
  const values = record.values as Pick<TableProfile, "notes" | "columns"> | null;
  const columns = figures.columns.map((column, index) => ({ ...column, ...values?.columns[index] }));
  return { source, table, profiled_at: now, row_count, ...figures, columns, notes: values?.notes ?? [] };
}
