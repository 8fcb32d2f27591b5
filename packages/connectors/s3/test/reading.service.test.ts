import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test, vi } from "vitest";
import { folderWith } from "../../../../test/support/folder.js";
import { duckdb } from "../../duckdb/test/support.js";
import { bucketWith, csv, MOTO, put } from "./moto.js";
import { check, environment, relay, rows } from "./support.js";

test("a key, a prefix and a glob each read their own objects", async () => {
  const bucket = await bucketWith({
    "orders/": "",
    "orders/a.csv": csv(1),
    "orders/b.csv.gz": gzipSync(csv(2, 3)),
    "orders/old/c.csv": csv(4, 5, 6, 7),
    "orders/_SUCCESS": "",
    "orders-old/d.csv": csv(8),
    "logs/a.log": csv(1, 2),
    "report [1].csv": csv(1, 2),
    "report 1.csv": csv(1),
  });
  const env = environment(MOTO);
  const expected = {
    "logs/*.log": 2,
    "orders/a.csv": 1,
    orders: 7,
    "orders/": 7,
    "orders/*.csv*": 3,
    "orders/**/*.csv": 5,
    "orders*/[ad].csv": 2,
    "report [1].csv": 2,
  };
  for (const [path, count] of Object.entries(expected))
    expect(await rows(`s3://${bucket}/${path}`, env), path).toBe(count);
});

test("key=value folders become columns, those of the prefix too", async () => {
  const file = join(folderWith(), "part.parquet");
  await duckdb(`COPY (SELECT range AS id FROM range(3)) TO '${file}'`);
  const part = readFileSync(file);
  const bucket = await bucketWith({ "t/year=2025/region=eu/0.parquet": part, "t/year=2025/region=us/0.parquet": part });
  const checks = [{ accepted_values: { column: "region", values: ["eu"] } }, { range: { column: "year", min: 2026 } }];
  for (const path of ["t", "t/year=2025/*/*.parquet"]) {
    const suite = await check({ source: `s3://${bucket}/${path}`, checks }, environment(MOTO));
    expect(suite.checks.map((each) => each.failing_rows ?? each.message)).toEqual([3, 6]);
  }
});

test("a glob's table has the name that it would have on disk", async () => {
  const bucket = await bucketWith({ "orders/year=2025/sales-1.csv": csv(1) });
  for (const [path, table] of [
    ["orders/year=*/*.csv", "orders"],
    ["orders/*/sales-*.csv", "sales"],
  ])
    expect((await check(`s3://${bucket}/${path}`, environment(MOTO))).checks[0].table).toBe(table);
});

test("a prefix that is a Delta table reaches its reader whole", async () => {
  const keys = ["_delta_log/0.json", "_delta_log/_last_checkpoint", "day=a%3Ab/0.parquet"];
  const bucket = await bucketWith(Object.fromEntries(keys.map((key) => [`lake/t/${key}`, key])));
  const found = [];
  async function read(path) {
    found.push(...keys.map((key) => readFileSync(join(path, key), "utf8")));
    return { sql: "(SELECT 1 AS id)" };
  }
  const plugins = [{ name: "stand-in", apiVersion: 1, formats: [{ name: "delta", options: [], read }] }];
  expect(await rows(`s3://${bucket}/lake/t`, environment(MOTO), { plugins })).toBe(1);
  expect(found).toEqual(keys);
});

test("the reader's options apply", async () => {
  const bucket = await bucketWith({ data: "id;name\nNA;a\n2;b\n" });
  const source = { type: "s3", bucket, path: "data", format: "csv", null_values: ["NA"] };
  expect((await check(source, environment(MOTO))).checks[0].failing_rows).toBe(1);
});

test("a suite's path, and the files in its SQL, lie under the source's path", async () => {
  const bucket = await bucketWith({
    "lake/shop/orders.csv": csv(1, 2, 9),
    "lake/shop/known.csv": csv(1, 2),
    "other.csv": csv(1),
  });
  const run = (source, path, query) =>
    check({ source, path, checks: [{ custom_sql: { query, equals: 1 } }] }, environment(MOTO)).then(
      ({ checks }) => checks[0],
    );
  const unknown = (file) => `SELECT count(*) FROM orders WHERE id NOT IN (SELECT id FROM '${file}')`;
  const lake = { type: "s3", bucket, path: "lake" };
  expect(await run(lake, "shop/orders.csv", unknown("known.csv"))).toMatchObject({ status: "pass" });
  expect(await run({ type: "s3", bucket }, "lake/shop/orders.csv", unknown("known.csv"))).toMatchObject({
    status: "pass",
  });
  expect((await run(lake, "shop/orders.csv", unknown("../../other.csv"))).message).toContain("does not lie under");
  expect((await run(lake, "s3://elsewhere/lake/x.csv", "SELECT 1")).message).toContain("does not lie under");
});

test("a listing goes on past 1,000 keys", async () => {
  const bucket = await bucketWith({ "many/z.csv": csv(1, 2) });
  for (let start = 0; start < 1010; start += 10)
    await Promise.all(
      Array.from({ length: 10 }, (_, n) => put(bucket, `many/${start + n}.${n + start ? "txt" : "csv"}`, csv(3))),
    );
  const { endpoint, requests } = await relay(MOTO);
  expect(await rows(`s3://${bucket}/many/*.csv`, environment(endpoint))).toBe(3);
  expect(requests.filter((each) => each.isList)).toHaveLength(2);
});

test("keys that cannot be paths are all read, and nothing is left behind", async () => {
  const keys = [
    "t/../../../../escaped.csv",
    "t//rooted.csv",
    "t/./a.csv",
    "t/a.csv",
    "t/a.csv/inside.csv",
    "t/back\\slash.csv",
    "t/sp ace+plus%41&<é>?#.csv",
    "t/bell\u0007.csv",
    `t/${"long".repeat(100)}1.csv`,
    `t/${"long".repeat(100)}2.csv`,
  ];
  const bucket = await bucketWith(Object.fromEntries(keys.map((key, id) => [key, csv(id)])));
  const [env, temporary] = [environment(MOTO), folderWith()];
  vi.stubEnv("TMPDIR", temporary);
  const suite = await check({ source: `s3://${bucket}/t/`, checks: [{ unique: "id" }] }, env).finally(vi.unstubAllEnvs);
  expect(suite).toMatchObject({ status: "pass", total_rows: keys.length });
  expect(suite.notes.join()).toContain("8 of the keys cannot be a path");
  expect(readdirSync(temporary)).toEqual([]);
});

test("downloads run side by side, up to max_connections, and tell their progress", async () => {
  const bucket = await bucketWith(Object.fromEntries([1, 2, 3, 4, 5, 6].map((id) => [`${id}.csv`, csv(id)])));
  const held = [];
  const { endpoint } = await relay(MOTO, async ({ isGet }) => {
    // With fewer than three at once, none is ever answered.
    if (isGet)
      await new Promise((release) => held.push(release) === 3 && held.splice(0).forEach((each) => void each()));
  });
  const transfers = [];
  const onProgress = ({ transfer }) => transfer && transfers.push(transfer);
  expect(await rows({ type: "s3", bucket, max_connections: 3 }, environment(endpoint), { onProgress })).toBe(6);
  const total = 6 * csv(1).length;
  expect(transfers.at(-1)).toEqual({ done: total, total });
});

test("what is missing is named", async () => {
  const [bucket, env] = [await bucketWith({ "a.csv": csv(1) }), environment(MOTO)];
  expect(await rows("s3://no-such-bucket/a.csv", env)).toBe("There is no bucket no-such-bucket");
  expect(await rows(`s3://${bucket}/b.csv`, env)).toBe(`There is no object at or under s3://${bucket}/b.csv`);
  expect(await rows(`s3://${bucket}/*.json`, env)).toBe(`No object matches s3://${bucket}/*.json`);
});
