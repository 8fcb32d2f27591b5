import { join, sep } from "node:path";
import { expect, test } from "vitest";
import { randomFrom } from "../../../../test/support/random.js";
import { globPattern } from "../src/glob.js";
import { localPaths } from "../src/local-names.js";

const PARTS = [
  "",
  ".",
  "..",
  "%2E%2E",
  "%2F",
  "a",
  "A",
  "a~2",
  "a.csv",
  "é",
  "e\u0301",
  "\0",
  "..\\..",
  "x".repeat(300),
  "😀".repeat(99),
];

test.each([false, true])("any keys get paths of their own inside the folder (ignoring case: %s)", (ignoresCase) => {
  const fold = (path) => (ignoresCase ? path.normalize().toLowerCase() : path);
  for (let seed = 0; seed < 200; seed++) {
    const { below, pick } = randomFrom(seed);
    const key = () => Array.from({ length: 1 + below(3) }, () => pick(PARTS)).join("/");
    const paths = localPaths([...new Set(Array.from({ length: 20 }, key))], ignoresCase);
    const folded = paths.map(fold);
    expect(new Set(folded).size).toBe(paths.length);
    expect(folded.filter((path) => folded.some((other) => other.startsWith(`${path}/`)))).toEqual([]);
    expect(paths.map((path) => join(sep, "root", path))).toEqual(
      paths.map((path) => `/root/${path}`.replaceAll("/", sep)),
    );
    expect(
      paths.flatMap((path) => path.split("/")).filter((part) => Buffer.byteLength(part) > 255 || /[\0\\]/.test(part)),
    ).toEqual([]);
  }
});

test("a file that is renamed keeps its extensions", () => {
  expect(localPaths(["a.csv.gz", "a.csv.gz/b", `${"x".repeat(300)}.csv.gz`], false)).toEqual([
    "a~2.csv.gz",
    "a.csv.gz/b",
    expect.stringMatching(/^x{40}~\w{16}\.csv\.gz$/),
  ]);
});

test("a partition whose value would be lost is refused", () => {
  expect(() => localPaths(["r=EU/a", "r=eu/b"], true)).toThrow("cannot tell the partitions r=EU and r=eu apart");
  expect(() => localPaths([`r=${"x".repeat(300)}/a`], false)).toThrow("more than 240 bytes");
});

test.each([
  ["*.csv", ["a.csv", ".csv", "a\n.csv"], ["a/b.csv", "axcsv", "a.csv.gz"]],
  ["a/**/b", ["a/b", "a/x/y/b"], ["a/xb"]],
  ["a/**", ["a/b", "a/b/c"], ["ab"]],
  ["a**b", ["ab", "axb"], ["a/b"]],
  ["?[0-9][!a]", ["😀1b"], ["x1a", "/1b", "x1/"]],
  ["[*]([]a])+{b}[", ["*(])+{b}["], ["x(a)+{b}["]],
])("the glob %s", (glob, matches, others) => {
  expect([...matches, ...others].filter((key) => globPattern(glob).test(key))).toEqual(matches);
});
