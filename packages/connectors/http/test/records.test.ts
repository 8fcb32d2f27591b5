import { expect, test } from "vitest";
import { randomFrom } from "../../../../test/support/random.js";
import { Json } from "../src/json.js";
import { check, from, rows, serve } from "./support.js";

const read = async (answer, options = {}) => rows({ url: (await serve(() => answer)).url, ...options });

test("the records are found where only one reading is possible", async () => {
  expect(await read({ result: { orders: [{ id: 1, items: from(0) }] }, tags: ["a"], warnings: [] })).toBe(1);
  expect(await read({ data: [], included: from(0) })).toBe("The records could be at data or included. Set record_path");
  expect(await read({ data: [], included: from(0) }, { record_path: "included", format: "json" })).toBe(3);
  expect(await read({ data: from(0) }, { record_path: "date" })).toBe("Page 1 has no list at date. It has one at data");
  expect(await read({ id: 1, items: from(0) })).toContain("could be at items or $");
  for (const record_path of ["$.a.b[*]", "/a/b"]) expect(await read({ a: { b: from(0) } }, { record_path })).toBe(3);
  expect(await read({ id: 1 })).toContain("no list of records");
  expect(await read({ id: 1 }, { record_path: "$" })).toBe(1);
});

test("no records are a table of no rows", async () => {
  const { url } = await serve(() => ({ data: [] }));
  const { checks } = await check({ source: url, checks: [{ row_count: { min: 1 } }] });
  expect(checks[0]).toMatchObject({ status: "fail", observed_value: 0 });
});

test("numbers stay as they were written", async () => {
  const { url } = await serve(
    () =>
      '{"data": [{"id": 9007199254740993,\r\n "amount": 0.30000000000000000001}, {"id": 9007199254740992, "amount": 0.30}]}',
  );
  const { checks } = await check({
    source: url,
    checks: [{ unique: "id" }, { range: { column: "amount", max: 0.3 } }],
  });
  expect(checks[0].status).toBe("pass");
  expect(checks[1].failing_rows_sample).toEqual([{ id: "9007199254740993", amount: "0.30000000000000000001" }]);
});

test("a page that is not UTF-8 is read by its charset, or not at all", async () => {
  const body = Buffer.from('[{"id":null,"name":"Größe"}]', "latin1");
  const { url } = await serve(({ pathname }, response) =>
    response
      .writeHead(200, { "content-type": `application/json${pathname === "/said" ? "; charset=ISO-8859-1" : ""}` })
      .end(body),
  );
  for (const source of [{ url: `${url}/said` }, { url, encoding: "latin1" }])
    expect((await check({ ...source, paging: "link" })).checks[0].failing_rows_sample).toEqual([
      { id: null, name: "Größe" },
    ]);
  expect(await rows({ url, paging: "link" })).toContain("not valid JSON");
});

test("a page past 64 MiB is refused", async () => {
  expect(await read(Buffer.alloc(65 * 1024 * 1024, " "), { paging: "link" })).toContain("larger than 64 MiB");
});

test("any JSON is taken apart as JSON.parse would", () => {
  const rebuild = (json) =>
    json.isArray
      ? json.items.map(rebuild)
      : json.isObject
        ? Object.fromEntries(json.entries.map(([key, value]) => [key, rebuild(value)]))
        : JSON.parse(json.text);
  for (let seed = 0; seed < 500; seed++) {
    const { below, pick } = randomFrom(seed);
    const some = (make) => Array.from({ length: below(4) }, make);
    const text = () => some(() => pick([...'"\\[]{},: \né'])).join("");
    const value = (depth) =>
      pick([
        text,
        () => pick([null, true, -1.5e30, 0]),
        ...(depth > 3
          ? []
          : [() => some(() => value(depth + 1)), () => Object.fromEntries(some(() => [text(), value(depth + 1)]))]),
      ])();
    const whole = [value(0), value(0)];
    expect(rebuild(Json.parse(JSON.stringify(whole, null, below(3))))).toEqual(whole);
  }
});
