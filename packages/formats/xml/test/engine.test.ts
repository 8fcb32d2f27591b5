import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { folderWith } from "../../../../test/support/folder.js";
import { checkSource, failing } from "../../../../test/support/formats.js";
import { plugin } from "../src/index.js";

const ORDERS = `<orders>
  <order id="007"><price currency="EUR">5.50</price><to><city>Bern</city></to><tag>a</tag><tag>b</tag></order>
  <order id="7"><price currency="eur">-1</price><to/></order>
</orders>`;

const check = (name, content, checks) =>
  checkSource(plugin, { path: join(folderWith({ [name]: content }), name) }, checks);

test.each([
  ["t.xml", ORDERS],
  ["t.xml.gz", gzipSync(ORDERS)],
  ["t.xml", Buffer.from(`\ufeff${ORDERS}`, "utf16le")],
])("checks reach attributes and nested elements in %s", async (name, content) => {
  const suite = await check(name, content, [
    { unique: "id" },
    { range: { column: "price", min: 0 } },
    { accepted_values: { column: "price.currency", values: ["EUR"] } },
    { not_null: ["to.city", "tag"] },
    { expression: `price > 5 AND "to.city" = 'Bern'` },
  ]);
  expect([suite.total_rows, ...failing(suite)]).toEqual([2, 0, 1, 1, 1, 1, 1]);
});

test("a document without records has no rows", async () => {
  const suite = await check("t.xml", "<orders/>", [{ row_count: { min: 1 } }]);
  expect(suite.checks[0]).toMatchObject({ status: "fail", observed_value: 0 });
});
