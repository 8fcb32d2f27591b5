import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasSharedData, NEEDS_SHARED_DATA, readTable, SHARED_DATA } from "../../../../test/support/formats.js";
import { plugin } from "../src/index.js";

// The rows are those that delta-rs reads.
describe.skipIf(!hasSharedData)(NEEDS_SHARED_DATA, () => {
  test.each([
    ["simple_table", {}, ["5", "7", "9"]],
    ["simple_table", { version: "2" }, ["5", "6", "7", "8", "9"]],
    ["simple_table_with_checkpoint", {}, ["0", "0", "1", "2", "3", "4", "5", "6", "7", "8", "9"]],
    ["simple_table_with_checkpoint", { version: "4" }, ["0", "1", "2", "3", "4"]],
    [
      "delta-0.8.0-partitioned",
      {},
      ["1|2020|1|1", "2|2020|2|3", "3|2020|2|5", "4|2021|4|5", "5|2021|12|4", "6|2021|12|20", "7|2021|12|20"],
    ],
    ["table-with-dv-small", {}, ["1", "2", "3", "4", "5", "6", "7", "8"]],
    ["table-with-dv-small", { version: "0" }, ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"]],
    [
      "table_with_column_mapping",
      {},
      [
        "BME|Timothy Lamb",
        "BMS|Anthony Johnson",
        "BMS|Mr. Daniel Ferguson MD",
        "BMS|Nathan Bennett",
        "BMS|Stephanie Mcgrath",
      ],
    ],
  ])("%s %j", async (name, options, expected) => {
    const { rows } = await readTable(plugin, join(SHARED_DATA, "delta", name), options);
    expect(rows.map((row) => Object.values(row).join("|"))).toEqual(expected);
  });
});
