import { expect, test } from "vitest";
import { cutShort, damage } from "../../../../test/support/typed-files.js";
import { fixture, outcomes } from "./support.js";

const CASES = Number(process.env.ASSAY_TEST_CASES ?? 250);
const CLEAR = /^Error: This Arrow data/;

const FILES = [
  "common.polars.arrow",
  "common.polars-lz4.arrow",
  "common.pyarrow-lz4.arrow",
  "rare.pyarrow-stream.arrow",
  "rare.pyarrow-zstd.arrow",
  "reshaped.legacy.arrow",
  "dictionaries.arrow",
];

test.each(FILES)("%s cut short is a clear error", async (name) => {
  const { results } = await outcomes(fixture(name), CASES / 2, cutShort);
  expect(results.filter(({ result }) => !CLEAR.test(result))).toEqual([]);
});

test("a stream cut between two messages is an error too", async () => {
  const { results } = await outcomes(fixture("dictionaries.arrow"), 156, (bytes, _, seed) =>
    bytes.subarray(0, seed * 8),
  );
  expect(results.filter(({ result }) => !CLEAR.test(result))).toEqual([]);
  // After the schema, and after each of three dictionaries and three batches.
  expect(results.filter(({ result }) => result.includes("no end marker"))).toHaveLength(7);
});

test.each(FILES)("%s damaged is a clear error, or has all its rows", async (name) => {
  const { whole, results } = await outcomes(fixture(name), CASES, damage);
  expect(whole).toBeGreaterThan(0);
  expect(results.filter(({ result }) => result !== whole && !CLEAR.test(result))).toEqual([]);
});
