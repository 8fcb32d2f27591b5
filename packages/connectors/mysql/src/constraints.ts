import type { CatalogTable } from "@assayql/core";
import { dialect } from "./dialect.js";

/** Rows for `gatherConstraints`. The catalogue compares names without case, while tables may differ only in it. */
export function constraintsSql({ schema, name }: CatalogTable): string {
  const is = (column: string, text: string): string =>
    `${column} = ${dialect.quoteText(text)} AND CAST(CONVERT(${column} USING utf8mb4) AS BINARY) = CAST(${dialect.quoteText(text)} AS BINARY)`;
  const ofTable = `${is("table_schema", schema)} AND ${is("table_name", name)}`;
  const text = (value: string): string => `CONVERT(${value} USING utf8mb4) COLLATE utf8mb4_bin`;
  const other =
    "CONCAT(IF(referenced_table_schema = DATABASE(), '', CONCAT(referenced_table_schema, '.')), referenced_table_name)";
  return `SELECT 'not_null' AS kind, ${text("column_name")} AS id, ordinal_position AS place,
      ${text("column_name")} AS column_name, NULL AS other_table, NULL AS other_column
    FROM information_schema.columns WHERE ${ofTable} AND is_nullable = 'NO'
    UNION ALL SELECT IF(index_name = 'PRIMARY', 'primary_key', 'unique'), ${text("index_name")}, seq_in_index,
      ${text("column_name")}, NULL, NULL
    FROM information_schema.statistics WHERE ${ofTable} AND non_unique = 0
    UNION ALL SELECT 'foreign_key', ${text("constraint_name")}, ordinal_position, ${text("column_name")},
      ${text(other)}, ${text("referenced_column_name")}
    FROM information_schema.key_column_usage WHERE ${ofTable} AND referenced_table_name IS NOT NULL ORDER BY 1, 3, 2`;
}
