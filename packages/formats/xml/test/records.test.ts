import { expect, test } from "vitest";
import { convert, rowsOf } from "./support.js";

const TWO = "<order><id>1</id></order><order><id>2</id></order>";
const LINES = "<line><n>1</n></line><line><n>2</n></line>";

test.each([
  [`<export>${TWO}</export>`, "/export/order", 2],
  [`<export><made>today</made><by><name>x</name></by><body>${TWO}</body></export>`, "/export/body/order", 2],
  [`<reply><orders count="2">${TWO}</orders></reply>`, "/reply/orders/order", 2],
  [`<x><order>${LINES}</order><order>${LINES}</order></x>`, "/x/order", 2],
  ["<rss><channel><title>t</title><item><a>1</a></item><item><a>2</a></item></channel></rss>", "/rss/channel/item", 2],
  ["<x><n>1</n><n>2</n><n/></x>", "/x/n", 3],
  [`<orders><order><id>1</id>${LINES}</order></orders>`, "/orders/order", 1],
  ["<x><made>today</made><row><id>1</id></row></x>", "/x/row", 1],
  ["<shop><book><id>1</id><tag>a</tag><tag>b</tag></book></shop>", "/shop/book", 1],
  ['<shop><book id="1"/></shop>', "/shop/book", 1],
  ["<order><id>1</id><note/></order>", "/order", 1],
])("the records of %s are %s", async (xml, path, count) => {
  const { rows, notes } = await convert(xml);
  expect(notes[0]).toBe(`Each ${path} is a row. Set record_path to read other elements`);
  expect(rows).toHaveLength(count);
});

test.each([
  ["<orders/>", undefined],
  ['<export made="today">\n</export>', undefined],
  ['<export><orders count="0"/></export>', undefined],
  ["<orders/>", "order"],
  ["<export><made>today</made><orders/></export>", "orders/order"],
])("%s has no records at %s", async (xml, record_path) => {
  expect(await convert(xml, { record_path })).toEqual({ rows: [], notes: ["The document holds no records"] });
});

test.each([
  [`<x>${TWO}${LINES}</x>`, /Several elements.*record_path.*\/x\/order \(2\) or \/x\/line \(2\)/],
  [`<x><orders><order><id>1</id></order></orders><y>${LINES}</y></x>`, /Several elements/],
  [`<x><order><id>1</id>${LINES}</order></x>`, /\/x\/order\/line \(2\) or \/x\/order \(1\)/],
  ["<export><made>today</made><orders/></export>", /one record or an empty list.*record_path/],
  ["<orders><made>today</made></orders>", /one record or an empty list/],
  ["<x><head><made>today</made></head><order><id>1</id></order></x>", /record_path.*\/x\/order/],
  ["<html><table><tr><td>1</td></tr><tr><td>2</td></tr></table></html>", /web page/],
])("the records of %s are not guessed", async (xml, message) => {
  await expect(convert(xml)).rejects.toThrow(message);
});

test.each(["order", "//order", "/x/a/order", "a/order", "x.a.order", "/p:x/p:a/p:order"])(
  "record_path: %s",
  async (record_path) => {
    const xml = `<x xmlns="urn:x"><a>${TWO}</a><a><order><id>3</id></order></a>${LINES}</x>`;
    expect(await convert(xml, { record_path })).toEqual({ rows: [{ id: "1" }, { id: "2" }, { id: "3" }], notes: [] });
  },
);

test("a record may hold an element of its own name", async () => {
  const rows = await rowsOf('<x><n id="1"><n id="2"/></n></x>', { record_path: "n" });
  expect(rows).toEqual([{ id: "1", "n.id": "2" }]);
});

test.each([
  ["ordr", /no element ordr.*\/x\/a\/order \(2\)/],
  ["a/ordr", /no element a\/ordr/],
  ["/order", /no element \/order/],
  ["order", /several places.*\/x\/a\/order \(2\) or \/x\/b\/order \(2\)/],
  ["order[1]", /no other XPath/],
])("record_path: %s is refused", async (record_path, message) => {
  await expect(convert(`<x><a>${TWO}</a><b>${TWO}</b></x>`, { record_path })).rejects.toThrow(message);
});
