import { plugin } from "@assayql/connector-spark";
import { afterAll } from "vitest";
import { serviceVariable } from "../../../test/support/engine-suite.js";
import { adminSession, newSchema } from "../../connectors/spark/test/support.js";
import { EXTREME, engineSuite, NOT_FINITE } from "./engine-suite.js";

const url = serviceVariable("ASSAY_TEST_SPARK");
const admin = await adminSession(url);
afterAll(admin.close);

engineSuite({
  plugin,
  hasKeys: false,
  suffix: " USING parquet",
  types: {
    cast: true,
    integer: "BIGINT",
    decimal: "DECIMAL(12,2)",
    float: "DOUBLE",
    text: "STRING COLLATE UTF8_LCASE_RTRIM",
    boolean: "BOOLEAN",
    date: "DATE",
    timestamp: "TIMESTAMP_NTZ",
  },
  async create(statements) {
    const schema = await newSchema(admin);
    for (const sql of [`USE ${schema}`, ...statements]) await admin.sql(sql);
    return { type: "spark", connection: `${url}/${schema}` };
  },
  odd: {
    sql: [
      `CREATE TABLE odd USING parquet AS SELECT double(f) AS f, double(huge) AS huge, float(0.1) AS small, array(1) AS items,
        named_struct('a', 1) AS nested, map('a', 1) AS pairs, X'FF' AS bytes
      FROM VALUES ('1', '1e308'), ('3', '-1e308'), ('NaN', '1e-300'), ('Infinity', NULL), ('-Infinity', NULL), (NULL, NULL) AS given(f, huge)`,
    ],
    expected: {
      f: NOT_FINITE,
      huge: EXTREME,
      small: { min: 0.1 },
      items: { type: "list", null_count: 0 },
      nested: { type: "struct", distinct_count: null },
      pairs: { null_count: 0, min: null },
      bytes: { type: "binary", min: null },
    },
  },
});
