import { existsSync, readdirSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bucketWith, csv, MOTO, put } from "./moto.js";
import { check, environment, relay, rows } from "./support.js";

async function setUp() {
  const bucket = await bucketWith({ "a.csv": csv(1), "b.csv": csv(2), "c.csv": csv(3) });
  const { endpoint, downloads } = await relay(MOTO);
  const env = environment(endpoint);
  const folder = join(env.HOME, ".cache", "assay", "s3");
  const entries = () => readdirSync(folder).map((name) => join(folder, name));
  /** The rows that a run found, and the downloads that it made. */
  async function run(options = {}) {
    const before = downloads();
    return [await rows({ type: "s3", bucket, ...options }, env), downloads() - before];
  }
  return { bucket, env, folder, entries, run };
}

test("only what has changed is downloaded again, even at the same size", async () => {
  const { bucket, run } = await setUp();
  expect([await run(), await run()]).toEqual([
    [3, 3],
    [3, 0],
  ]);
  await put(bucket, "a.csv", "id,name\n1,\n2,\n");
  expect(await run()).toEqual([4, 1]);
});

test("the cache is private", async () => {
  const { folder, entries, run } = await setUp();
  await run();
  expect([folder, ...entries()].map((path) => statSync(path).mode & 0o777)).toEqual([0o700, 0o600, 0o600, 0o600]);
});

test("past cache_size, the least recently used go", async () => {
  const { entries, run } = await setUp();
  const cache_size = 2 * csv(1).length;
  for (const path of ["a.csv", "b.csv", "a.csv", "c.csv"]) await run({ path, cache_size });
  expect(entries()).toHaveLength(2);
  expect([await run({ path: "a.csv", cache_size }), await run({ path: "b.csv", cache_size })]).toEqual([
    [1, 0],
    [1, 1],
  ]);
});

test("cache_size: 0 stores nothing", async () => {
  const { folder, run } = await setUp();
  expect(await run({ cache_size: 0 })).toEqual([3, 3]);
  expect(existsSync(folder)).toBe(false);
});

test("an entry that was cut short is replaced", async () => {
  const { entries, run } = await setUp();
  await run();
  truncateSync(entries()[0], 8);
  expect([await run(), await run()]).toEqual([
    [3, 1],
    [3, 0],
  ]);
});

test("runs that evict each other's entries all read the whole table", async () => {
  const { entries, run } = await setUp();
  const several = async () => {
    const counts = [];
    for (let turn = 0; turn < 3; turn++) counts.push((await run({ cache_size: csv(1).length }))[0]);
    return counts;
  };
  expect((await Promise.all([several(), several(), several(), several()])).flat()).toEqual(Array(12).fill(3));
  expect(entries().length).toBeLessThanOrEqual(1);
});

test("a cache that cannot be made is noted, and the run goes on", async () => {
  const { bucket, env } = await setUp();
  writeFileSync(join(env.HOME, ".cache"), "");
  const suite = await check({ type: "s3", bucket }, env);
  expect(suite).toMatchObject({ status: "pass", total_rows: 3 });
  expect(suite.notes.join()).toContain("Downloads are not cached");
});
