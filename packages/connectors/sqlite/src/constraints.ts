import { dialect } from "./dialect.js";

/** Rows for `gatherConstraints`. A foreign key that names no column means the other table's primary key. */
export function constraintsSql(name: string): string {
  const table = dialect.quoteText(name);
  return `SELECT 'not_null' AS kind, cid AS id, 0 AS place, name AS column_name, NULL AS other_table, NULL AS other_column
    FROM pragma_table_xinfo(${table}) WHERE "notnull"
    UNION ALL SELECT 'primary_key', 0, pk, name, NULL, NULL FROM pragma_table_xinfo(${table}) WHERE pk > 0
    UNION ALL SELECT 'unique', i.seq, c.seqno, c.name, NULL, NULL
    FROM pragma_index_list(${table}) AS i, pragma_index_info(i.name) AS c
    WHERE i."unique" AND NOT i.partial AND i.origin <> 'pk'
    UNION ALL SELECT 'foreign_key', k.id, k.seq, k."from", k."table",
      coalesce(k."to", (SELECT name FROM pragma_table_xinfo(k."table") WHERE pk = k.seq + 1))
    FROM pragma_foreign_key_list(${table}) AS k ORDER BY 1, 2, 3`;
}
