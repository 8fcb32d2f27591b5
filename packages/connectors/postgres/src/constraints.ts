import type { CatalogTable } from "@assayql/core";
import { postgresDialect } from "./dialect.js";

/** Rows for `gatherConstraints`. A partial index promises nothing of the whole table, and INCLUDE columns are no key. */
export function constraintsSql({ schema, name }: CatalogTable): string {
  const { quoteName, quoteText } = postgresDialect;
  const table = `CAST(${quoteText(`${quoteName(schema)}.${quoteName(name)}`)} AS regclass)`;
  const column = (relation: string, number: string): string =>
    `(SELECT CAST(attname AS text) FROM pg_catalog.pg_attribute WHERE attrelid = ${relation} AND attnum = ${number})`;
  return `SELECT 'not_null' AS kind, CAST(attnum AS bigint) AS id, 0 AS place, CAST(attname AS text) AS column_name,
      CAST(NULL AS text) AS other_table, CAST(NULL AS text) AS other_column
    FROM pg_catalog.pg_attribute WHERE attrelid = ${table} AND attnum > 0 AND attnotnull AND NOT attisdropped
    UNION ALL SELECT CASE WHEN indisprimary THEN 'primary_key' ELSE 'unique' END, CAST(indexrelid AS bigint), place,
      ${column("indrelid", "indkey[place]")}, NULL, NULL
    FROM pg_catalog.pg_index, generate_series(0, indnkeyatts - 1) AS place
    WHERE indrelid = ${table} AND indisunique AND indisvalid AND indpred IS NULL
    UNION ALL SELECT 'foreign_key', CAST(k.oid AS bigint), place, ${column("conrelid", "conkey[place]")},
      CASE WHEN pg_table_is_visible(c.oid) THEN '' ELSE n.nspname || '.' END || c.relname,
      ${column("confrelid", "confkey[place]")}
    FROM pg_catalog.pg_constraint k JOIN pg_catalog.pg_class c ON c.oid = confrelid
      JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace, generate_subscripts(conkey, 1) AS place
    WHERE conrelid = ${table} AND contype = 'f' AND conparentid = 0 ORDER BY 1, 2, 3`;
}
