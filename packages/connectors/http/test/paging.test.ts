import { describe, expect, test } from "vitest";
import { nextLink } from "../src/urls.js";
import { check, from, rows, serve } from "./support.js";

const read = async (handle, options = {}, path = "/orders") =>
  rows({ url: (await serve(handle)).url + path, ...options });

const pageOf = (query) => from((Math.max(1, query.page) - 1) * 3);

describe("by page", () => {
  const paging = "page";

  test("pages are read until one is empty, and a short one is no end", async () => {
    const pages = [[], from(0), from(3, 1), from(4), []];
    const { url, requests } = await serve(({ query }) => ({ data: pages[query.page] }));
    const suite = await check({ url: `${url}/orders?q=a+b%20c`, paging, first_page: 1 });
    expect(suite).toMatchObject({ total_rows: 7, notes: ["Read 7 records at data from 4 pages"] });
    expect(requests.at(-1).url).toBe("/orders?q=a+b%20c&page=4");
  });

  test("where pages may count from 0, first_page must say", async () => {
    const zeroBased = ({ query }) => from(query.page * 3);
    expect(await read(zeroBased, { paging })).toContain("Set first_page");
    expect(await read(zeroBased, { paging, first_page: 0 })).toBe(7);
    expect(await read(zeroBased, { paging }, "/orders?page=0")).toBe(7);
    expect(await read(({ query }) => pageOf(query), { paging })).toBe(7);
    expect(
      await read(({ query }, response) => (query.page === "0" ? response.writeHead(500).end() : pageOf(query)), {
        paging,
      }),
    ).toBe(7);
  });

  test("404 is no end, but more_path and total_path find one", async () => {
    const handle = ({ query }, response) =>
      query.page > 3 ? response.writeHead(404).end() : { count: 7, more: query.page < 3, results: pageOf(query) };
    expect(await read(handle, { paging })).toContain("404 Not Found for page 4. If that means the end");
    expect(await read(handle, { paging, more_path: "more" })).toBe(7);
    expect(await read(handle, { paging, total_path: "count" })).toBe(7);
    expect(await read(handle, { paging, more_path: "mroe" })).toContain("nothing at mroe");
  });

  test("fewer records than the total are an error", async () => {
    const handle = ({ query }) => ({ total: 9, data: pageOf(query) });
    expect(await read(handle, { paging, total_path: "total" })).toBe("The pages hold 7 records, and total says 9");
    expect(await read(handle, { paging })).toContain("By total, the answer is only a part");
    expect(await read(handle, { paging, total_path: "none" })).toBe(7);
  });

  test("a server that ignores the parameter is an error", async () => {
    expect(await read(() => from(0), { paging })).toContain("Page 2 repeats an earlier one");
  });

  test("needing more than max_pages is an error", async () => {
    expect(await read(({ query }) => pageOf(query), { paging, max_pages: 3 })).toBe(7);
    expect(await read(({ query }) => pageOf(query), { paging, max_pages: 2 })).toContain("more than 2 pages");
    expect(await read(() => ({ more: true, data: [] }), { paging, more_path: "more", max_pages: 2 })).toContain(
      "more than 2 pages",
    );
  });

  test("a later page that fails, or is not the same shape, fails the source", async () => {
    const second = (answer) =>
      read(({ query }, response) => (query.page === "2" ? answer(response) : { data: pageOf(query) }), { paging });
    expect(await second((response) => response.writeHead(400).end())).toContain("HTTP 400");
    expect(await second(() => ({ message: "Try later" }))).toBe("Page 2 has no list at data");
    expect(await second(() => ({ data: [], error: { message: "Try later" } }))).toMatch(
      /answered with an error.*Try later/,
    );
    expect(await second(() => '{"data": [{"id": 4}')).toContain("not valid JSON");
    expect(await second(() => ({ data: [{ id: 4 }, null] }))).toContain("Item 2 of page 2 is not an object");
  });
});

test("an offset moves by the records that came, not by those asked for", async () => {
  expect(
    await read(({ query }) => from(query.skip), { paging: "offset", page_param: "skip" }, "/orders?limit=100"),
  ).toBe(7);
});

describe("by cursor", () => {
  const options = { paging: "cursor", page_param: "after", next_path: "meta.next" };

  test("a cursor is sent back as it came, and an empty page is no end", async () => {
    const pages = {
      undefined: `{"data":[{"id":1}],"meta":{"next":"a+b/=&é"}}`,
      "a+b/=&é": `{"data":[],"meta":{"next":9007199254740993}}`,
      "9007199254740993": `{"data":[{"id":2}],"meta":{}}`,
    };
    expect(await read(({ query }) => pages[query.after], options)).toBe(2);
  });

  test("a POST takes it in its body", async () => {
    const { url, requests } = await serve(({ body }) => {
      const { after = 0 } = JSON.parse(body);
      return { data: from(after), meta: { next: after < 6 ? after + 3 : null } };
    });
    const source = `{type: http, url: "${url}", body: {shop: 12345678901234567890, zip: 01234}, paging: cursor, page_param: after, next_path: meta.next}`;
    expect(await rows(`source: ${source}\nchecks: [unique: id]`)).toBe(7);
    expect(requests.at(-1)).toMatchObject({
      method: "POST",
      body: '{"shop":12345678901234567890,"zip":"01234","after":6}',
    });
  });

  test("it may be the last record's key", async () => {
    const handle = ({ query: { after = 0 } }) => ({ data: from(after), has_more: after < 6 });
    expect(await read(handle, { ...options, next_path: "data.-1.id", more_path: "has_more" })).toBe(7);
  });

  test("a loop is an error", async () => {
    const handle = (_, __, count) => ({ data: [{ id: count }], meta: { next: count % 2 ? "a" : "b" } });
    expect(await read(handle, options)).toBe("Page 3 leads back to a page that has been read");
  });

  test("a misspelt next_path does not make the first page the whole", async () => {
    expect(await read(() => ({ data: from(0), nextPageToken: "x" }), options)).toContain("nothing at meta.next");
    expect(await read(() => ({ data: from(0) }), options)).toBe(3);
  });
});

describe("by link", () => {
  test("a Link header is followed with no option", async () => {
    const handle = ({ query: { at = 0 } }, response) => {
      if (at < 6) response.setHeader("link", ['<?at=0>; rel="first"', `<?at=${Number(at) + 3}&f=a,b>; rel="next"`]);
      return from(at);
    };
    expect(await read(handle)).toBe(7);
    expect(await read(handle, { paging: "none" })).toBe(3);
  });

  test("links that stop short of the total are an error", async () => {
    const handle = ({ query }, response) => {
      if (!query.at) response.setHeader("link", "<?at=3>; rel=next");
      return { total_count: 7, items: from(query.at ?? 0) };
    };
    expect(await read(handle)).toContain("By total_count, the answer is only a part");
  });

  test("a link in the body is followed", async () => {
    const handle = ({ query: { at = 0 } }) => ({
      value: from(at),
      "@odata.nextLink": at < 6 ? `/orders?at=${Number(at) + 3}` : undefined,
    });
    expect(await read(handle, { paging: "link", next_path: "@odata.nextLink" })).toBe(7);
  });

  test.each([
    ["<a>; rel=next", "a"],
    ['<a>; title="x, <c>; rel=next"; rel="prev", <b>; REL="last next"', "b"],
    ['<a>; rel="next-archive", <b>; rel=prev', undefined],
  ])("the next link of %s", (header, link) => expect(nextLink(header)).toBe(link));
});

test.each([
  { next: "/orders?page=2" },
  { links: { next: { href: "/2" } } },
  { links: [{ rel: "next", href: "/2" }] },
  { has_more: true },
  { meta: { nextCursor: "x" } },
  { "@odata.nextLink": "/2" },
  { total_count: 4 },
  { meta: { total_pages: 2 } },
  { done: false },
])("with no paging, %j makes an answer a part", async (sign) => {
  expect(await read(() => ({ data: from(0), ...sign }))).toContain("only a part of the records");
  expect(await read(() => ({ data: from(0), ...sign }), { paging: "none" })).toBe(3);
});

test("an answer that says it is whole needs no paging", async () => {
  expect(await read(() => ({ data: from(0), next: null, has_more: false, total: 3, pages: 1, errors: [] }))).toBe(3);
});

test.each([
  [{ paging: "cursor" }, "Give next_path and page_param"],
  [{ next_path: "next" }, "next_path is only for paging by"],
  [{ paging: "page", format: "csv" }, "only JSON can be paged"],
  [{ graphql: "mutation { wipe }" }, "a source only reads"],
  [{ url: "ftp://127.0.0.1/a" }, "not a URL"],
  [{ headers: { "X-A": "a\r\nX-B: b" } }, "only printable ASCII"],
])("%j is refused", (options, message) => expect(read(() => [], options)).rejects.toThrow(message));
