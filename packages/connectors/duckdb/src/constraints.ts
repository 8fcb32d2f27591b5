import { type Constraint, gatherConstraints, type TableSchema } from "@assayql/core";
import type { Database } from "./database.js";
import { quoteText } from "./dialect.js";

const quoted = (column: string): string => `'"' || replace(${column}, '"', '""') || '"'`;

/** A foreign key stays within its schema. */
export async function storedConstraints(
  database: Database,
  table: TableSchema,
  signal: AbortSignal,
): Promise<Constraint[]> {
  const fullName = ["database_name", "schema_name", "table_name"].map(quoted).join(" || '.' || ");
  const sql = `SELECT replace(lower(constraint_type), ' ', '_') AS kind, constraint_index AS id,
      unnest(constraint_column_names) AS column_name, unnest(referenced_column_names) AS other_column,
      CASE WHEN schema_name = 'main' THEN '' ELSE schema_name || '.' END || referenced_table AS other_table
    FROM duckdb_constraints() WHERE constraint_type <> 'CHECK' AND ${fullName} = ${quoteText(table.sql)}`;
  return gatherConstraints(await database.rows(sql, signal));
}
