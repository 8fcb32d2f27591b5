import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { expect, test, vi } from "vitest";
import { folderWith } from "../../../../test/support/folder.js";
import { duckdb } from "../../duckdb/test/support.js";
import { CSV, check, listen, rows, serve } from "./support.js";

test("a file of any format is read, with or without an extension", async () => {
  const parquet = join(folderWith(), "t.parquet");
  await duckdb(`COPY (SELECT range AS id FROM range(3)) TO '${parquet}'`);
  const lines = '{"id":1}\n{"id":2}\n{"id":3}\n';
  const files = {
    "/orders.csv": CSV,
    "/orders.csv.gz": gzipSync(CSV),
    "/export": readFileSync(parquet),
    "/lines": lines,
    "/orders.json": '\uFEFF[{"id":1},{"id":2},{"id":3}]',
    "/": CSV,
    "/..%2F..%2Fescaped.csv": CSV,
  };
  const { url } = await serve(({ pathname }) => files[pathname]);
  const temporary = folderWith();
  for (const path of Object.keys(files)) expect(await rows(url + path), path).toBe(3);
  vi.stubEnv("TMPDIR", temporary);
  await check(`${url}/..%2F..%2Fescaped.csv`).finally(vi.unstubAllEnvs);
  expect(readdirSync(temporary).filter((name) => !name.startsWith("assay-test-"))).toEqual([]);
});

test("one line of JSON Lines is one row, whatever lists it holds", async () => {
  const line = '{"id":1,"items":[{"id":1},{"id":2}]}\n';
  const { url } = await serve(({ pathname }, response) =>
    response.writeHead(200, pathname === "/typed" ? { "content-type": "application/x-ndjson" } : {}).end(line),
  );
  for (const source of [`${url}/a.jsonl`, `${url}/typed`, { url, format: "jsonl" }]) expect(await rows(source)).toBe(1);
});

test("the reader's options apply, and a download tells its progress", async () => {
  const body = Buffer.from("id;name\nNA;Größe\n", "latin1");
  const { url } = await serve(() => body);
  const transfers = [];
  const onProgress = ({ transfer }) => transfer && transfers.push(transfer);
  const suite = await check({ url, format: "csv", encoding: "latin1", null_values: ["NA"] }, { onProgress });
  expect(suite.checks[0].failing_rows_sample).toEqual([{ id: null, name: "Größe" }]);
  expect(transfers.at(-1)).toEqual({ done: body.length, total: body.length });
});

test("a suite's path lies under the URL, and a file in its SQL beside that", async () => {
  const { url, requests } = await serve(({ pathname }) => (pathname.endsWith("known.csv") ? "id\n1\n2\n" : CSV));
  const run = async (path, file) => {
    const query = `SELECT count(*) FROM orders WHERE id NOT IN (SELECT id FROM '${file}')`;
    return (await check({ source: `${url}/v1?tenant=7`, path, checks: [{ custom_sql: { query, equals: 1 } }] }))
      .checks[0];
  };
  expect(await run("shop/orders.csv", "known.csv")).toMatchObject({ status: "pass" });
  expect(requests.map((each) => each.url)).toEqual(["/v1/shop/orders.csv?tenant=7", "/v1/shop/known.csv?tenant=7"]);
  expect((await run("../orders.csv", "known.csv")).message).toContain("does not lie under");
  expect((await run("orders.csv", "http://127.0.0.1:1/v1/known.csv")).message).toContain("does not lie under");
});

test.each([
  ["gzip", gzipSync],
  ["br", brotliCompressSync],
])("Content-Encoding: %s is undone", async (encoding, pack) => {
  const { url } = await serve((_, response) =>
    response.writeHead(200, { "content-encoding": encoding }).end(pack(CSV)),
  );
  expect(await rows(url)).toBe(3);
});

test("a body that lacks its length, its last chunk or the end of its gzip is an error", async () => {
  const framed = [
    `Content-Length: ${CSV.length}\r\n\r\nid,name\n1,a\n`,
    "Transfer-Encoding: chunked\r\n\r\nc\r\nid,name\n1,a\n\r\n",
  ];
  const packed = `Content-Encoding: gzip\r\n\r\n${gzipSync(CSV).subarray(0, -8).toString("latin1")}`;
  async function expectCutShort(rest) {
    const server = createServer((socket) =>
      socket.once("data", () => socket.end(`HTTP/1.1 200 OK\r\n${rest}`, "latin1")),
    );
    const url = `http://${await listen(server)}/a.csv`;
    expect(await rows(url), rest).toBe(`The answer of ${url} was cut short`);
  }
  await Promise.all([...framed, packed].flatMap((rest) => [rest, `Connection: close\r\n${rest}`]).map(expectCutShort));
});

test("a download that breaks off once is made again, from its start", async () => {
  const { url } = await serve((_, response, count) =>
    count > 1 ? CSV : void response.write("id,name\n9,z\n", () => response.destroy()),
  );
  expect(await rows(url)).toBe(3);
});

test("a body whose end nothing marks is noted", async () => {
  const server = createServer((socket) => socket.once("data", () => socket.end(`HTTP/1.0 200 OK\r\n\r\n${CSV}`)));
  expect((await check(`http://${await listen(server)}/a.csv`)).notes.join()).toContain("gave no length");
});

test("a sign-in page, a part of a file and a file with more pages are no data", async () => {
  const answers = {
    "/login": [200, {}, "\n<!DOCTYPE html>\n<html>\n<p>Sign in</p>\n"],
    "/part": [206, {}, CSV],
    "/paged": [200, { link: '</paged?page=2>; rel="next"' }, CSV],
  };
  const { url } = await serve(({ pathname }, response) =>
    response.writeHead(...answers[pathname].slice(0, 2)).end(answers[pathname][2]),
  );
  expect(await rows(`${url}/login`)).toContain("is a web page, not data");
  expect(await rows(`${url}/part`)).toContain("answered HTTP 206");
  expect(await rows(`${url}/paged`)).toContain("has more pages");
});
