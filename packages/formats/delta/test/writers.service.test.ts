import { expect, test } from "vitest";
import { differences, writtenTables } from "../../../../test/support/formats.js";
import { plugin } from "../src/index.js";

test.each(writtenTables("delta"))("$name at $version has the rows and types that its writer reads", async (table) => {
  expect(await differences(plugin, table)).toEqual([]);
});
