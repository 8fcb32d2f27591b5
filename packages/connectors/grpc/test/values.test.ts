import { expect, test } from "vitest";
import { check, protoText, rows, serve, streaming } from "./support.js";

async function rowOf(order) {
  const { source } = await serve({ Watch: streaming([order]) });
  const { checks } = await check(source, { checks: [{ expression: "1 = 0" }] });
  return checks[0].failing_rows_sample[0];
}

test("every kind of value arrives exactly", async () => {
  const row = await rowOf({
    id: "-9223372036854775807",
    serial: "18446744073709551615",
    name: 'a "é"\n',
    state: "PAID",
    ratio: 0.1,
    amount: Number.NaN,
    digest: Buffer.from([255, 0]),
    placed_at: { seconds: -1, nanos: 120_000_001 },
    took: { seconds: 0, nanos: -500_000_000 },
    limit: { value: "9007199254740993" },
    extra: { fields: { a: { listValue: { values: [{ numberValue: 2 }, { nullValue: 0 }, { boolValue: false }] } } } },
    detail: { type_url: "types/shop.v1.Item", value: Buffer.from([10, 1, 120]) },
    items: [{ sku: "x" }, {}],
    history: { "-9007199254740993": 1 },
    first_item: { sku: "y" },
    marks: ["-1", "2"],
    changed: { paths: ["a", "b"] },
    is_gift: true,
    card: "007",
  });
  expect(row).toEqual({
    id: "-9223372036854775807",
    serial: "18446744073709551615",
    name: 'a "é"\n',
    discount: null,
    state: "PAID",
    ratio: 0.1,
    amount: "NaN",
    digest: "/wA=",
    placed_at: "1969-12-31T23:59:59.120000001Z",
    took: -0.5,
    limit: "9007199254740993",
    extra: '{"a":[2,null,false]}',
    detail: '{"type":"shop.v1.Item","value":{"sku":"x"}}',
    items: '[{"sku":"x"},{"sku":""}]',
    history: '{"-9007199254740993":"PAID"}',
    first_item: '{"sku":"y"}',
    marks: "[-1,2]",
    changed: '["a","b"]',
    is_gift: "true",
    card: "007",
    voucher: null,
  });
});

test("a field that was not sent is NULL if it can be absent, and its zero if not", async () => {
  expect(await rowOf({})).toMatchObject({
    ...{
      id: 0,
      name: "",
      state: "STATE_UNSPECIFIED",
      ratio: 0,
      digest: "",
      is_gift: "false",
      items: "[]",
      history: "{}",
    },
    ...{ discount: null, placed_at: null, limit: null, first_item: null, card: null },
  });
  const zeros = await rowOf({ discount: 0, limit: {}, placed_at: {}, voucher: 0 });
  expect(zeros).toMatchObject({ discount: 0, limit: 0, placed_at: "1970-01-01T00:00:00Z", voucher: 0 });
});

test("checks see numbers, times and nested fields", async () => {
  const sent = [
    { id: "9007199254740993", ratio: 0.1, placed_at: { seconds: 1e9 }, first_item: { sku: "a" }, state: 7 },
    { id: "9007199254740992", placed_at: { seconds: 1e12 }, state: 1 },
  ];
  const { source } = await serve({ Watch: streaming(sent) });
  const checks = [
    { unique: "id" },
    { range: { column: "ratio", max: 0.1 } },
    { range: { column: "placed_at", min: "2001-01-01" } },
    { not_null: "first_item.sku" },
    { accepted_values: { column: "state", values: ["STATE_UNSPECIFIED", "PAID"] } },
  ];
  expect((await check(source, { checks })).checks.map((each) => each.failing_rows)).toEqual([0, 0, 1, 1, 1]);
});

test("in proto2, an absent field is NULL whatever its default", async () => {
  const { source } = await serve({ Watch: streaming([{ id: 1 }, {}]) });
  const old =
    'syntax = "proto2"; package shop.v1; message O { optional int64 id = 1 [default = 5]; } service Orders { rpc Watch(O) returns (stream O); }';
  expect((await check({ ...source, proto: "old.proto" }, { files: { "old.proto": old } })).checks[0].failing_rows).toBe(
    1,
  );
});

test.each([
  ["string name = 3;", "int32 name = 3;", "shop.v1.Order.name has another type"],
  ["double amount = 7;", "float amount = 7;", "shop.v1.Order.amount has another type"],
  ["bytes digest = 8;", "string digest = 8;", "shop.v1.Order.digest is not UTF-8"],
  ["string sku = 1;", "int32 sku = 1;", "shop.v1.Item.sku has another type"],
  ["repeated Item items = 14;", "Item items = 14;", "shop.v1.Order.items is repeated"],
])("a .proto that has not the server's %s is an error", async (theirs, ours, message) => {
  const { source } = await serve({
    Watch: streaming([{ name: "a", amount: 1, digest: Buffer.from([255]), items: [{ sku: "a" }, {}] }]),
  });
  expect(
    await rows({ ...source, proto: "a.proto" }, { files: { "a.proto": protoText.replace(theirs, ours) } }),
  ).toContain(message);
});

test("fields that the .proto lacks are noted", async () => {
  const { source } = await serve({ Watch: streaming([{ id: 1, amount: 1 }]) });
  const suite = await check(
    { ...source, proto: "a.proto" },
    { files: { "a.proto": protoText.replace("double amount = 7;", "") } },
  );
  expect(suite.notes).toContain("The server sends fields that a.proto does not have. They are not read");
});

test("a request's fields arrive as they were typed", async () => {
  const seen = [];
  const { source } = await serve({ Watch: (call) => seen.push(call.request) && streaming([{}])(call) });
  const request =
    "{shopId: 9007199254740993, zip: 1.50, state: PAID, since: 2026-03-10T08:00:00.5+02:00, sizes: [1, 4294967295], open: false, limit: 0, within: 90s, weights: {a: 0.5}, name: true}";
  await check({ ...source, request });
  expect(seen).toMatchObject([
    {
      shop_id: "9007199254740993",
      zip: "1.50",
      state: "PAID",
      since: { seconds: String(Date.UTC(2026, 2, 10, 6) / 1000), nanos: 500_000_000 },
      sizes: [1, 4_294_967_295],
      limit: {},
      within: { seconds: "90" },
      weights: { a: 0.5 },
      name: "true",
    },
  ]);
  expect(seen[0].open).toBeFalsy();
});

test.each([
  ["{shop: 1}", "request has no field shop"],
  ["{shop_id: 1.5}", "request.shop_id must be a whole number that fits int64"],
  ["{sizes: [-1]}", "fits uint32"],
  ["{state: PIAD}", "must be one of STATE_UNSPECIFIED, PAID"],
  ["{open: no}", "must be true or false"],
  ["{since: 2026-04-31}", "must be a time"],
  ["{name: a, code: b}", "gives both name and code"],
])("the request %s is refused", async (request, message) => {
  const { source } = await serve({ Watch: streaming([{}]) });
  expect(await rows({ ...source, request })).toContain(message);
});
