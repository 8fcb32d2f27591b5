import { once } from "node:events";
import { ServerCredentials, status } from "@grpc/grpc-js";
import selfsigned from "selfsigned";
import { describe, expect, test } from "vitest";
import { check, orders, rows, serve, streaming } from "./support.js";

const read = async (methods, options = {}, run = {}) => rows({ ...(await serve(methods)).source, ...options }, run);

const answering = (answer) => (call, respond) => respond(null, answer(call.request));

describe("rows", () => {
  test("are a stream's messages, or the lists that they consist of", async () => {
    expect(await read({ Watch: streaming(orders(...Array(3000).keys())) })).toBe(3000);
    expect(await read({ Batches: streaming([{ orders: orders(1, 2) }, {}, { orders: orders(3) }]) })).toBe(3);
  });

  test("need record_path where there are two readings", async () => {
    const Get = answering(() => ({ id: 1, items: [{}, {}] }));
    expect(await read({ Get })).toContain("could be in items. Set record_path");
    expect(await read({ Get }, { record_path: "$" })).toBe(1);
    expect(await read({ Get }, { record_path: "items" }, { checks: [{ not_null: "sku" }] })).toBe(2);
    expect(await read({ Get }, { record_path: "marks" })).toContain("cannot be rows");
  });

  test("may be none", async () => {
    const { source } = await serve({ Watch: streaming([]) });
    expect((await check(source, { checks: [{ row_count: { min: 1 } }] })).checks[0]).toMatchObject({
      status: "fail",
      observed_value: 0,
    });
  });
});

describe("pages", () => {
  test("next_page_token is followed, past an empty page", async () => {
    const pages = {
      "": { orders: orders(1, 2), next_page_token: "a" },
      a: { next_page_token: "b" },
      b: { orders: orders(3), total_size: 3 },
    };
    const List = answering(({ page_token = "" }) => pages[page_token]);
    expect(await read({ List })).toBe(3);
    expect(await read({ List }, { max_messages: 2 })).toBe("List gave more than 2 messages. Raise max_messages");
  });

  test("a loop, or paging of another kind, is an error", async () => {
    expect(await read({ List: answering(() => ({ orders: orders(1), next_page_token: "a" })) })).toContain("lead back");
    const Search = answering(() => ({ orders: orders(1), next_cursor: "a" }));
    expect(await read({ Search }, { record_path: "orders" })).toContain(
      "By its next_cursor, the answer of Search is only a part",
    );
    const counting = (total) =>
      read({ Search: answering(() => ({ orders: orders(1), total })) }, { record_path: "orders" });
    expect([await counting(1), await counting(2)]).toEqual([1, expect.stringContaining("By its total")]);
  });
});

describe("a stream that does not end well is an error", () => {
  const afterTwo = (then) => ({ Watch: (call) => call.write({ id: 1 }) && call.write({ id: 2 }, () => then(call)) });

  test.each(["INTERNAL", "UNAVAILABLE", "CANCELLED"])("with %s", async (name) => {
    const fail = (call) => call.emit("error", { code: status[name], details: "The disk is gone" });
    expect(await read(afterTwo(fail))).toMatch(
      new RegExp(`^Watch failed with ${name} after 2 of its messages.*The disk is gone`, "s"),
    );
  });

  test("when the server dies", async () => {
    const { source, server } = await serve(afterTwo(() => setTimeout(() => server.forceShutdown(), 50)));
    expect(await rows(source)).toMatch(/^Watch failed with|^Cannot connect/);
  });

  test("past its deadline", async () => {
    expect(
      await read(
        afterTwo(() => {}),
        { deadline: "300ms" },
      ),
    ).toMatch(/^Watch timed out.*Raise deadline/);
  });

  test.each(["max_messages", "the run's signal"])("at %s, and the server is told", async (cause) => {
    const controller = new AbortController();
    const cancellations = [];
    function Watch(call) {
      cancellations.push(once(call, "cancelled"));
      for (const order of orders(1, 2)) call.write(order);
      if (cause !== "max_messages") controller.abort();
    }
    expect(await read({ Watch }, { max_messages: 1 }, { signal: controller.signal })).toMatch(
      cause === "max_messages" ? /more than 1 message\./ : /cancelled/,
    );
    expect(await Promise.all(cancellations)).toHaveLength(1);
  });
});

test("UNAVAILABLE before any message is tried again", async () => {
  let calls = 0;
  const Watch = (call) =>
    ++calls < 3 ? call.emit("error", { code: status.UNAVAILABLE }) : streaming(orders(1, 2))(call);
  expect(await read({ Watch })).toBe(2);
});

test("metadata is sent, and never shown", async () => {
  const seen = [];
  const Watch = (call) => {
    seen.push(call.metadata.getMap());
    call.emit("error", { code: status.UNAUTHENTICATED, details: "made-up-s3cret has expired" });
  };
  const metadata = { Authorization: "Bearer ${SHOP}", "trace-bin": "/wA=" };
  const suite = await check({ ...(await serve({ Watch })).source, metadata }, { env: { SHOP: "made-up-s3cret" } });
  expect(seen).toMatchObject([{ authorization: "Bearer made-up-s3cret", "trace-bin": Buffer.from([255, 0]) }]);
  expect(suite.checks[0].message).toMatch(/UNAUTHENTICATED.*\*\*\* has expired/s);
  expect(JSON.stringify(suite)).not.toContain("s3cret");
});

describe("TLS", () => {
  const extensions = [
    { name: "basicConstraints", cA: true },
    { name: "subjectAltName", altNames: [{ type: 2, value: "localhost" }] },
  ];
  const { private: key, cert } = selfsigned.generate([{ name: "commonName", value: "localhost" }], {
    keySize: 2048,
    algorithm: "sha256",
    extensions,
  });
  const files = { "a.crt": cert, "a.key": key };
  async function secure(isMutual, options, host = "localhost") {
    const pairs = [{ private_key: Buffer.from(key), cert_chain: Buffer.from(cert) }];
    const { source, port } = await serve(
      { Watch: streaming(orders(1)) },
      ServerCredentials.createSsl(Buffer.from(cert), pairs, isMutual),
    );
    return rows({ ...source, connection: `${host}:${port}`, tls: undefined, ...options }, { files });
  }

  test("is the default, and verifies the certificate and the name", async () => {
    expect(await secure(false, { ca_file: "a.crt" })).toBe(1);
    expect(await secure(false, {}, "127.0.0.1")).toMatch(/^Cannot connect.*self.signed certificate/);
    expect(await secure(false, { ca_file: "a.crt" }, "127.0.0.1")).toMatch(/^Cannot connect.*does not match/);
    expect(await read({ Watch: streaming([]) }, { tls: undefined })).toContain("set tls: false");
  });

  test("may be mutual", async () => {
    expect(await secure(true, { ca_file: "a.crt", cert_file: "a.crt", key_file: "a.key" })).toBe(1);
    expect(await secure(true, { ca_file: "a.crt" })).toMatch(/^Cannot connect|UNAVAILABLE/);
  });
});

describe("the .proto file", () => {
  const Watch = streaming(orders(1));

  test.each([
    [{ method: "shop.v1.Orders/Watch" }, 1],
    [{ method: "Orders.Watch" }, 1],
    [{ method: "Wtach" }, expect.stringContaining("no method Wtach. Use one of shop.v1.Orders/Watch")],
    [{ method: "Upload" }, expect.stringContaining("Only unary and server-streaming")],
    [{ method: "List" }, expect.stringContaining("UNIMPLEMENTED")],
    [{ proto: "none.proto" }, "There is no .proto file none.proto"],
  ])("%j", async (options, result) => expect(await read({ Watch }, options)).toEqual(result));

  test("has its imports found above it, and in import_paths", async () => {
    const files = {
      "api/shop/v1/a.proto": `syntax = "proto3"; package shop.v1; import "shop/v1/b.proto"; import "google/api/annotations.proto";
        service Orders { rpc Watch(Order) returns (stream Order) { option (google.api.http) = { get: "/orders" }; } }`,
      "api/shop/v1/b.proto":
        'syntax = "proto3"; package shop.v1; import "money.proto"; message Order { int64 id = 1; Money fee = 30; }',
      "vendor/money.proto": 'syntax = "proto3"; message Money {}',
    };
    const proto = "api/shop/v1/a.proto";
    expect(await read({ Watch }, { proto, import_paths: ["vendor"] }, { files })).toBe(1);
    expect(await read({ Watch }, { proto }, { files })).toContain("its import money.proto is not found");
  });
});
