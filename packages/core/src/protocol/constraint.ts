/** What a database declares of a table. It may not enforce it. */
export type Constraint =
  | { kind: "primary_key" | "unique" | "not_null"; columns: string[] }
  /** `table` is a name that `describe` takes. */
  | { kind: "foreign_key"; columns: string[]; reference: { table: string; columns: string[] } };
