import { expect, test } from "vitest";
import { cutShort, damage } from "../../../../test/support/typed-files.js";
import { fixture, outcomes } from "./support.js";

const CASES = Number(process.env.ASSAY_TEST_CASES ?? 250);
const CLEAR = /^Error: This (ORC file|is not an ORC file)/;

const FILES = [
  "types.uncompressed-0.11.orc",
  "types.uncompressed-0.12.orc",
  "types.zlib-0.11.orc",
  "types.snappy-0.12.orc",
  "types.zstd-0.12.orc",
  "runs.0.12-compression.orc",
  "spark.lzo-0.12.orc",
  "spark.lz4-0.12.orc",
  "unions.orc",
];

test.each(FILES)("%s cut short is a clear error", async (name) => {
  const { results } = await outcomes(fixture(name), CASES / 2, cutShort);
  expect(results.filter(({ result }) => !CLEAR.test(result))).toEqual([]);
});

test.each(FILES)("%s damaged is a clear error, or has all its rows", async (name) => {
  const { whole, results } = await outcomes(fixture(name), CASES, damage);
  expect(whole).toBeGreaterThan(0);
  expect(results.filter(({ result }) => result !== whole && !CLEAR.test(result))).toEqual([]);
});
