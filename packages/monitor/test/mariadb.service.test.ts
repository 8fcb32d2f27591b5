import { plugin } from "@assayql/connector-mysql";
import { mariadb, newDatabase } from "../../connectors/mysql/test/support.js";
import { EXTREME, engineSuite } from "./engine-suite.js";

const connection = await newDatabase();
const name = new URL(connection).pathname.slice(1);

engineSuite({
  plugin,
  types: {
    integer: "BIGINT",
    decimal: "DECIMAL(12,2)",
    float: "DOUBLE",
    text: "VARCHAR(100)",
    boolean: "BOOLEAN",
    date: "DATE",
    timestamp: "DATETIME",
  },
  async create(statements) {
    const anew = [`DROP DATABASE ${name}`, `CREATE DATABASE ${name} CHARACTER SET utf8mb4`, `USE ${name}`];
    await mariadb(connection, [...anew, ...statements].join(";"));
    return { type: "mysql", connection };
  },
  odd: {
    sql: [
      "SET sql_mode = ''",
      "CREATE TABLE odd (huge DOUBLE, small FLOAT, bytes BLOB, bits BIT(4), clock TIME(1), ever DATETIME, latin TEXT CHARACTER SET latin1, size ENUM('s', 'm'), flag BOOLEAN)",
      `INSERT INTO odd VALUES (1e308, 0.1, x'ff', b'101', '06:30', '0000-00-00', 'é', 's', 5), (-1e308, 0.1, NULL, b'1', '07:00:01.5', '2026-01-01', 'e', 'm', 1),
        (1e-300, NULL, NULL, NULL, NULL, NULL, REPEAT('x', 5000), 'm', 0)`,
    ],
    expected: {
      huge: EXTREME,
      small: { min: 0.1 },
      bytes: { type: "binary", null_count: 2 },
      bits: { min: 1, max: 5 },
      clock: { min: "06:30:00", max: "07:00:01.5" },
      ever: { max: "2026-01-01T00:00:00Z" },
      latin: { distinct_count: 3, lengths: { max: 5000 } },
      size: {
        top_values: [
          { value: "m", count: 2 },
          { value: "s", count: 1 },
        ],
      },
      flag: { type: "integer", max: 5 },
    },
  },
});
