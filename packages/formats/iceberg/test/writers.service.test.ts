import { join } from "node:path";
import { expect, test } from "vitest";
import { differences, readTable, writtenTables } from "../../../../test/support/formats.js";
import { plugin } from "../src/index.js";

test.each(writtenTables("iceberg"))("$name at $version has the rows and types that its writer reads", async (table) => {
  expect(await differences(plugin, table)).toEqual([]);
});

test("a table of ORC files is refused by name", async () => {
  const path = join(process.env.ASSAY_TEST_LAKEHOUSE, "iceberg/spark-orc");
  await expect(readTable(plugin, path)).rejects.toThrow("data files in ORC");
});
