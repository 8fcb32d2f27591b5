import { createServer } from "node:http";
import { createServer as createTlsServer } from "node:https";
import { connect } from "node:net";
import selfsigned from "selfsigned";
import { describe, expect, test } from "vitest";
import { parseRetryAfter } from "../src/faults.js";
import { CSV, check, from, listen, rows, serve } from "./support.js";

const headers = { Authorization: "Bearer ${SHOP}", "X-Tenant": "tenant-of-mine" };
const env = { SHOP: "made-up-s3cret" };
const redirect = (response, location, status = 302) => response.writeHead(status, { location }).end();

describe("secrets", () => {
  test("headers and tokens in the URL are sent, and never shown", async () => {
    const { url, requests } = await serve((request, response) =>
      response.writeHead(401).end(`${JSON.stringify(request.headers)} ${request.url} ${env.SHOP}`),
    );
    const suite = await check({ url: `${url}/a?key=query-s3cret&access_token=other%2Bs3cret`, headers }, { env });
    expect(requests[0].headers).toMatchObject({ authorization: "Bearer made-up-s3cret", "x-tenant": "tenant-of-mine" });
    expect(suite.checks[0].message).toMatch(/HTTP 401 Unauthorized.*"authorization":"\*\*\*"/s);
    expect(JSON.stringify(suite)).not.toMatch(/s3cret|tenant-of-mine/);
  });

  test("a login in the URL becomes a header", async () => {
    const { url, requests } = await serve((request, response) =>
      response.writeHead(403).end(request.headers.authorization),
    );
    const suite = await check(url.replace("//", "//ann:p%40ss-s3cret@"));
    const login = Buffer.from("ann:p@ss-s3cret").toString("base64");
    expect(requests[0].headers.authorization).toBe(`Basic ${login}`);
    expect(JSON.stringify(suite)).not.toMatch(new RegExp(`s3cret|${login}`));
  });

  test("a short header that is no credential masks nothing", async () => {
    const { url } = await serve(() => "id,name\n,room 100\n");
    const suite = await check({ url, headers: { "X-Page-Size": 100 } });
    expect(suite.checks[0].failing_rows_sample).toEqual([{ id: null, name: "room 100" }]);
  });

  test("a redirect takes headers along only within the origin", async () => {
    const other = await serve((_, response) => redirect(response, `${own.url}/back`));
    const own = await serve(({ pathname }, response) =>
      pathname === "/back" ? CSV : redirect(response, pathname === "/a" ? "/b" : other.url),
    );
    expect(await rows({ url: `${own.url}/a`, headers }, { env })).toBe(3);
    const sent = ({ requests }) =>
      requests.map((each) => "authorization" in each.headers || "x-tenant" in each.headers);
    expect([sent(own), sent(other)]).toEqual([[true, true, false], [false]]);
  });

  test("neither a next link nor a body goes to another origin", async () => {
    const other = await serve(() => from(3));
    const { url } = await serve(({ method }, response) =>
      method === "POST"
        ? redirect(response, other.url, 307)
        : response.writeHead(200, { link: `<${other.url}>; rel=next` }).end("[]"),
    );
    expect(await rows({ url, headers }, { env })).toContain("another origin, which is not followed");
    expect(await rows({ url, body: { a: 1 } })).toContain("a body is not sent to another origin");
    expect(other.requests).toEqual([]);
  });
});

describe("retries", () => {
  test("Retry-After is kept to", async () => {
    const times = [];
    const { url } = await serve((_, response) =>
      times.push(Date.now()) > 1 ? CSV : response.writeHead(429, { "retry-after": 1 }).end(),
    );
    expect(await rows(url)).toBe(3);
    expect(times[1] - times[0]).toBeGreaterThan(950);
  });

  test("a date in Retry-After is by the server's clock", () => {
    expect(parseRetryAfter("Tue, 10 Mar 2026 06:00:30 GMT", "Tue, 10 Mar 2026 06:00:00 GMT")).toBe(30_000);
  });

  test.each([
    [503, { "retry-after": "0.01" }, 5, "HTTP 503 Service Unavailable"],
    [429, { "retry-after": "3600" }, 1, "asked for a wait of 3600s"],
    [404, {}, 1, "HTTP 404 Not Found"],
    [302, { location: "/" }, 11, "redirects more than 10 times"],
    [302, { location: "file:///a.csv" }, 1, "no HTTP URL"],
  ])("%i with %j is asked %i times", async (status, given, count, message) => {
    const { url, requests } = await serve((_, response) => response.writeHead(status, given).end());
    expect(await rows(url)).toContain(message);
    expect(requests).toHaveLength(count);
  });

  test("a page that is tried again is read once", async () => {
    const { url } = await serve(({ query }, response, count) =>
      count === 2 ? void response.write("[{", () => response.destroy()) : from(query.offset),
    );
    expect(await rows({ url, paging: "offset" })).toBe(7);
  });

  test("silence, before or within a body, is given up on", async () => {
    const { url, requests } = await serve((_, response, count) => void (count % 2 && response.write("id\n")));
    expect(await rows({ url, connect_timeout: "100ms" })).toContain("stayed silent");
    expect(requests).toHaveLength(5);
  });

  test("cancelling ends a download", async () => {
    const controller = new AbortController();
    const { url } = await serve((_, response) => void response.write("id\n", () => controller.abort()));
    expect(await rows(url, { signal: controller.signal })).toMatch(/cancelled/);
  });
});

test("a certificate that is not trusted is refused, and nothing is sent", async () => {
  const { private: key, cert } = selfsigned.generate([{ name: "commonName", value: "127.0.0.1" }], { keySize: 2048 });
  let requests = 0;
  const address = await listen(createTlsServer({ key, cert }, (_, response) => response.end(String(++requests))));
  expect(await rows(`https://${address}/a.csv`)).toMatch(/self.signed certificate/);
  expect(requests).toBe(0);
});

test("the run's HTTP_PROXY is used, except for NO_PROXY", async () => {
  const { url } = await serve(() => CSV);
  const tunnels = [];
  const proxy = createServer().on("connect", (request, socket) => {
    tunnels.push(request.url);
    const onward = connect(new URL(url).port, "127.0.0.1", () => socket.write("HTTP/1.1 200 OK\r\n\r\n"));
    for (const [a, b] of [
      [socket, onward],
      [onward, socket],
    ])
      a.on("error", () => b.destroy()).pipe(b);
  });
  const HTTP_PROXY = await listen(proxy);
  expect(await rows(url, { env: { HTTP_PROXY } })).toBe(3);
  expect(await rows(url, { env: { HTTP_PROXY, NO_PROXY: "127.0.0.1" } })).toBe(3);
  expect(tunnels).toEqual([new URL(url).host]);
});
