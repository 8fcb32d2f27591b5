import { expect, test } from "vitest";
import { bucketWith, client, csv, MOTO, put } from "./moto.js";
import { environment, failWith, relay, rows } from "./support.js";

const WHOLE = csv(1, 2, 3);

async function read(intercept, options = {}, run = {}) {
  const bucket = await bucketWith({ "t/a.csv": WHOLE, "t/b.csv": csv(4) });
  const server = await relay(MOTO, (request, response) => intercept(request, response, bucket));
  const source = { type: "s3", bucket, path: "t/", ...options };
  return { ...server, result: await rows(source, environment(server.endpoint), run) };
}

const onDownload = (times, act) => {
  let count = 0;
  return (request, ...rest) =>
    request.isGet && request.url.includes("a.csv") && ++count <= times && act(...rest, count);
};

const hangUp = (response) =>
  response.writeHead(200, { "content-length": WHOLE.length }).write(csv(1), () => response.destroy()) || true;

test("a download that is cut short is made again", async () => {
  const { result, downloads } = await read(onDownload(2, hangUp));
  expect([result, downloads()]).toEqual([4, 4]);
});

test("a download that ends early every time is an error, though its end looks orderly", async () => {
  const { result } = await read(onDownload(Infinity, (response) => response.end(csv(1))));
  expect(result).toMatch(/t\/a.csv kept arriving incomplete/);
});

test("bytes that do not match their checksum are not used", async () => {
  const damage = (response) => response.writeHead(200, { "x-amz-checksum-crc32": "AAAAAA==" }).end(WHOLE);
  expect((await read(onDownload(1, damage))).downloads()).toBe(3);
});

test("a body with a checksum that stalls is given up on", async () => {
  const stall = (response) => response.writeHead(200, { "x-amz-checksum-crc32": "AAAAAA==" }).write("id") || true;
  expect((await read(onDownload(Infinity, stall), { connect_timeout: "500ms" })).result).toMatch(/stayed silent/);
});

test("an object that is replaced after the listing is read as it now is", async () => {
  const replace = async (_, bucket) => void (await put(bucket, "t/a.csv", csv(7, 8, 9, 10, 11)));
  expect((await read(onDownload(1, replace))).result).toBe(6);
});

test("when files are compacted after the listing, it starts over", async () => {
  async function compact(_, bucket) {
    await put(bucket, "t/c.csv", csv(1, 2, 3, 4, 5));
    for (const Key of ["t/a.csv", "t/b.csv"]) await client.deleteObject({ Bucket: bucket, Key });
  }
  expect((await read(onDownload(1, compact))).result).toBe(5);
});

test("an object that keeps changing is an error, also where If-Match is not heeded", async () => {
  const replace = async (_, bucket, count) => void (await put(bucket, "t/a.csv", csv(count)));
  const another = (response) => response.writeHead(200, { etag: '"another"' }).end(WHOLE);
  for (const act of [replace, another])
    expect((await read(onDownload(Infinity, act))).result).toMatch(/a.csv kept changing/);
});

test("SlowDown is waited out", async () => {
  expect((await read(onDownload(2, (response) => failWith(response, 503, "SlowDown")))).result).toBe(4);
});

test("one object that is denied, or archived, fails the whole source", async () => {
  const failing = async (code) =>
    (await read(onDownload(Infinity, (response) => failWith(response, 403, code)))).result;
  expect(await failing("AccessDenied")).toMatch(/^Access to s3:.*t\/a.csv is denied/);
  expect(await failing("InvalidObjectState")).toMatch(/t\/a.csv is archived/);
});

test("a listing that breaks off, or is none, is an error", async () => {
  const cut =
    "<ListBucketResult><IsTruncated>true</IsTruncated><Contents><Key>t/b.csv</Key></Contents></ListBucketResult>";
  for (const body of [cut, "<html><body>Sign in</body></html>"])
    expect((await read(({ isList }, response) => isList && response.end(body))).result).toMatch(/breaks off/);
});

test("cancelling ends a download", async () => {
  const controller = new AbortController();
  const stall = (response) => response.write("id", () => controller.abort()) || true;
  expect((await read(onDownload(1, stall), {}, { signal: controller.signal })).result).toMatch(/cancelled/);
});

test("a key is read without the right to list", async () => {
  const deny = ({ isList }, response) => isList && failWith(response, 403, "AccessDenied");
  expect((await read(deny, { path: "t/a.csv" })).result).toBe(3);
  expect((await read(deny)).result).toContain("s3:ListBucket");
});
