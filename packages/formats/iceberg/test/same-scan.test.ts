import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

function sourcesOf(format) {
  const folder = new URL(`../../${format}/src/scan/`, import.meta.url);
  return Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder), "utf8")]));
}

// A format imports no package of ours but core, so each has a copy.
test("Delta and Iceberg scan their Parquet files with the same code", () => {
  expect(sourcesOf("iceberg")).toEqual(sourcesOf("delta"));
});
