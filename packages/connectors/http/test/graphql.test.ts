import { buildSchema, graphql } from "graphql";
import { expect, test } from "vitest";
import { from, rows, serve } from "./support.js";

const schema = buildSchema(`
  type Query { orders(shop: String, after: String, last: Int): Orders, all: [Order] }
  type Orders { edges: [Edge], nodes: [Order], pageInfo: PageInfo, totalCount: Int }
  type Edge { cursor: String, node: Order }
  type PageInfo { hasNextPage: Boolean, hasPreviousPage: Boolean, endCursor: String }
  type Order { id: Int, risky: Int }
`);

const risky = (id) => () => (id === 5 ? Promise.reject(new Error("The ledger is down")) : id);

const rootValue = {
  all: from(0),
  orders({ last, after = last ? 4 : 0 }) {
    const nodes = from(after).map(({ id }) => ({ id, risky: risky(id) }));
    const endCursor = String(nodes.at(-1).id);
    const pageInfo = { hasNextPage: endCursor !== "7", hasPreviousPage: after > 0, endCursor };
    return { nodes, edges: nodes.map((node) => ({ node, cursor: node.id })), pageInfo, totalCount: 7 };
  },
};

async function read(query, options = {}) {
  const { url, requests } = await serve(({ body }) => {
    const { query: source, variables: variableValues } = JSON.parse(body);
    return graphql({ schema, rootValue, source, variableValues });
  });
  return { result: await rows({ url, graphql: query, ...options }), requests };
}

const INFO = "pageInfo { hasNextPage endCursor }";
const orders = (selection) => `query ($shop: String, $c: String) { orders(shop: $shop, after: $c) { ${selection} } }`;

test("a connection is followed to its end, with the source's variables", async () => {
  const { result, requests } = await read(orders(`nodes { id } ${INFO}`), { variables: { shop: 'a "b"' } });
  expect(result).toBe(7);
  expect(JSON.parse(requests.at(-1).body).variables).toEqual({ shop: 'a "b"', c: "6" });
});

test.each([
  [
    "edges stand for their nodes",
    orders(`edges { cursor node { id } } totalCount ${INFO}`),
    { total_path: "data.orders.totalCount" },
    7,
  ],
  ["a plain list is one page", "{ all { id } }", {}, 3],
  ["paging: none takes the first page", orders("nodes { id }"), { paging: "none" }, 3],
])("%s", async (_, query, options, count) => expect((await read(query, options)).result).toBe(count));

test.each([
  ["errors beside a page's data", orders(`nodes { id risky } ${INFO}`), {}, /answered with errors.*The ledger is down/],
  ["a query that the server refuses", "{ nothing }", {}, /Cannot query field "nothing"/],
  ["a connection with no pageInfo", orders("nodes { id }"), {}, /does not say whether more records follow/],
  ["a pageInfo with no cursor", orders("nodes { id } pageInfo { hasNextPage }"), {}, /gives no cursor/],
  ["a query that takes no cursor", `{ orders { nodes { id } ${INFO} } }`, {}, /after: \$after/],
  ["a cursor in the wrong variable", orders(`nodes { id } ${INFO}`), { page_param: "shop" }, /repeats an earlier one/],
  [
    "the last page alone",
    "{ orders(last: 3) { nodes { id } pageInfo { hasNextPage hasPreviousPage } } }",
    {},
    /before its first/,
  ],
  ["more than max_pages", orders(`nodes { id } ${INFO}`), { max_pages: 2 }, /more than 2 pages/],
])("%s: an error", async (_, query, options, message) => expect((await read(query, options)).result).toMatch(message));
