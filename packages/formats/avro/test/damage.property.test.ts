import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { cutShort, damage } from "../../../../test/support/typed-files.js";
import { fixture, outcomes } from "./support.js";

const CASES = Number(process.env.ASSAY_TEST_CASES ?? 250);
const CLEAR = /^Error: This (Avro file|is not an Avro)/;
const SYNC = "0123456789abcdef";

const FILES = [
  ...["null", "deflate", "snappy", "zstandard", "bzip2"].map((codec) => `types.${codec}.avro`),
  "trees.avro",
];

// Avro has no footer, so a file that ends after a whole block is a valid one.
test.each(FILES)("%s cut short anywhere but after a block is a clear error", async (name) => {
  const bytes = readFileSync(fixture(name));
  const isBetweenBlocks = (length) => bytes.toString("latin1", 0, length).endsWith(SYNC);
  const { results } = await outcomes(fixture(name), CASES / 2, cutShort);
  expect(results.filter(({ result, length }) => !CLEAR.test(result) && !isBetweenBlocks(length))).toEqual([]);
});

test.each(FILES)("%s damaged is a clear error, or has all its rows", async (name) => {
  const { whole, results } = await outcomes(fixture(name), CASES, damage);
  expect(whole).toBeGreaterThan(0);
  expect(results.filter(({ result }) => result !== whole && !CLEAR.test(result))).toEqual([]);
});
