import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { randomFrom } from "../../../../test/support/random.js";
import { convert, rowsOf } from "./support.js";

const NAMESPACES =
  'xmlns:i="http://www.w3.org/2001/XMLSchema-instance" xmlns:a="urn:a" xmlns:b="urn:b" xmlns:c="urn:a"';
const table = (...rows) => `<rows ${NAMESPACES}>${rows.map((row) => `<row>${row}</row>`).join("\n")}</rows>`;

test.each([
  ["<v>007</v><w>1.50</w>", { v: "007", w: "1.50" }],
  ["<v> a </v><w>\n    b  c\n  </w>", { v: " a ", w: "b  c" }],
  [
    '<v/><w>\n</w><x i:nil="true"> </x><y i:nil="false">0</y><z a=""/>',
    { v: null, w: null, x: null, y: "0", "z.a": null },
  ],
  ["<v>\n <![CDATA[<&amp;>]]>\n</v><w>&lt;&#233;<!-- no -->&#x1F600;</w>", { v: "<&amp;>", w: "<é😀" }],
  ['<price currency="EUR">5</price>', { price: "5", "price.currency": "EUR" }],
  ['<to id="1"><id>2</id><at><city>Bern</city></at></to>', { "to.@id": "1", "to.id": "2", "to.at.city": "Bern" }],
  ["<a:v>1</a:v><a:w>2</a:w><b:w>3</b:w><w>4</w>", { v: "1", "a:w": "2", "b:w": "3", w: "4" }],
  ["<a:v>1</a:v><c:v>2</c:v>", { v: ["1", "2"] }],
  [
    '<v xmlns="urn:a" n="0">1</v><w><v xmlns="urn:b">2</v></w><a:v>3</a:v>',
    { v: [{ n: "0", "#text": "1" }, { "#text": "3" }], "w.v": "2" },
  ],
  ['<q:v xsi:nil="true"/>', { v: null }],
  ["<v>a <b>b</b> c</v>", { v: "a b c", "v.b": "b" }],
  [
    '<v n="1">a</v><v><w>b</w><w/></v>',
    {
      v: [
        { n: "1", "#text": "a" },
        { "#text": "b", w: ["b", null] },
      ],
    },
  ],
  ["<__proto__>1</__proto__>", JSON.parse('{"__proto__": "1"}')],
])("%j", async (row, expected) => {
  expect(await rowsOf(table(row))).toEqual([expected]);
});

test("an element that repeats in one record is a list in all, and NULL where it holds nothing", async () => {
  const { rows, notes } = await convert(table("<t>a</t>", "<t>b</t><t>c</t>", "<t/>", "<late>1</late>"));
  expect(rows.map((row) => row.t)).toEqual([["a"], ["b", "c"], null, null]);
  expect(rows[0]).toHaveProperty("late", null);
  expect(notes).toContain("Elements that repeat within a record are lists: t");
});

const CITY = "Zürich €";
const declared = (name, text = CITY) => `<?xml version="1.0" encoding="${name}"?>\r\n${table(`<v>${text}</v>`)}`;

test.each([
  ["UTF-8", "utf8", true],
  ["UTF-16", "utf16le", true],
  ["UTF-16", "utf16be", true],
  ["UTF-16", "utf16le", false],
  ["UTF-16", "utf16be", false],
  ["UTF-32", "utf32le", true],
  ["windows-1252", "windows-1252", false],
  ["ISO-8859-1", "windows-1252", false],
  ["ISO-8859-15", "iso-8859-15", false],
  ["GB18030", "gb18030", false],
  ["UTF-8", "utf16le", true],
  ["UTF-16", "utf8", false],
  ["ISO-8859-1", "utf8", false],
])("declared %s, saved as %s, with a mark: %s", async (name, encoding, addBOM) => {
  expect(await rowsOf(iconv.encode(declared(name), encoding, { addBOM }))).toEqual([{ v: CITY }]);
});

test("bytes that are not in the encoding are refused, until the option names the right one", async () => {
  const bytes = iconv.encode(declared("UTF-8", "Москва"), "koi8-r");
  await expect(convert(bytes)).rejects.toThrow(/not valid utf-8\. Set encoding/);
  expect(await rowsOf(bytes, { encoding: "koi8-r" })).toEqual([{ v: "Москва" }]);
});

test.each(["utf8", "utf16le", "gb18030"])("no character is split between chunks of %s", async (encoding) => {
  const text = "東😀éa".repeat(40_000);
  const [row] = await rowsOf(iconv.encode(`\n\n${declared(encoding, text)}`, encoding));
  expect(row.v === text).toBe(true);
});

const LAUGHS = '<!DOCTYPE rows [<!ENTITY a "ha"><!ENTITY b "&a;&a;"><!ENTITY f SYSTEM "t.xml">]>';

test("a document type alone does no harm", async () => {
  expect(await rowsOf(LAUGHS + table("<v>1</v>"))).toEqual([{ v: "1" }]);
});

test.each([
  ["an entity", LAUGHS + table("<v>&b;</v>"), /refers to an entity/],
  ["an external entity", LAUGHS + table("<v>&f;</v>"), /refers to an entity/],
  ["an entity in an attribute", table('<v a="&constructor;"/>'), /refers to an entity/],
  ["a wrong closing tag", `\n${table("<v>1</v>", "<v>2</w>")}`, /at line 3: unexpected close tag/],
  ["an empty file", "", /must contain a root element/],
  ["an unknown encoding", declared("x-none", "a"), /x-none is not known/],
  ["deep nesting", "<a>".repeat(101), /more than 100 deep/],
  ["a long text", table(`<v>${"a".repeat(11e6)}</v>`), /10 million characters/],
  ["a long record", table(`<v>${"a".repeat(1e5)}</v>`.repeat(110)), /10 million characters/],
  ["too many columns", table(Array.from({ length: 10_001 }, (_, at) => `<c${at}/>`).join("")), /10,000 columns/],
  ["two columns of one name", table("<a.b>1</a.b><a><b>2</b></a>"), /both be the column a\.b/],
])("%s is refused", async (_, xml, message) => {
  await expect(convert(xml)).rejects.toThrow(message);
});

test("a cancelled read stops", async () => {
  await expect(convert(table("<v/>"), {}, AbortSignal.abort(new Error("stop")))).rejects.toThrow("stop");
});

test("random tables come back as written, and are refused when cut short", async () => {
  for (let seed = 0; seed < 50; seed++) {
    const random = randomFrom(seed);
    const text = () => Array.from({ length: random.below(5) }, () => random.pick([...`0a <>&"'\\é😀`])).join("");
    const escaped = (value) => (value ?? "").replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
    const rows = Array.from({ length: 1 + random.below(5) }, () => ({ a: text() || null, "b.c": text() || null }));
    const xml = table(...rows.map((row) => `<a>${escaped(row.a)}</a><b c="${escaped(row["b.c"])}"/>`));
    expect(await rowsOf(xml), `seed ${seed}`).toEqual(rows);
    await expect(convert(xml.slice(0, random.below(xml.length)))).rejects.toThrow(/cannot be read as XML/);
  }
});
