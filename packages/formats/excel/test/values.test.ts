import { readFileSync } from "node:fs";
import { read, write } from "@e965/xlsx";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { randomFrom } from "../../../../test/support/random.js";
import { convert, fixture, ods, xlsx, xlsxParts, zip } from "./support.js";

const VALUES = `text,"Zürich, ""東京"" 😀"
lines," a
b "
digits,007
sum,0.3
rounded,1234.5678
share,0.25
large,1000000000000000000000
small,-0.00000015
days,3
postcode,00501
yes,true
no,false
date,2026-03-04
midnight,2026-03-04T00:00:00
instant,2026-03-29T02:30:59.250
time,13:45:10
duration,36:05:00
`;

describe("the same values come from every writer", () => {
  test.each([
    "openpyxl.xlsx",
    "openpyxl-1904.xlsx",
    "openpyxl-iso.xlsx",
    "xlsxwriter.xlsx",
    "libreoffice.xlsx",
    "libreoffice.xls",
    "libreoffice.ods",
    "libreoffice-1904.xls",
    "libreoffice-1904.ods",
  ])("%s", async (name) => {
    expect((await convert(fixture(name), { sheet: "values" })).csv).toBe(VALUES);
  });

  test("xlwt, which drops fractions of a second", async () => {
    expect((await convert(fixture("xlwt.xls"))).csv).toBe(VALUES.replace(".250", ""));
  });

  test("SheetJS, as xlsb", async () => {
    const book = read(readFileSync(fixture("openpyxl.xlsx")), { cellNF: true });
    expect((await convert(write(book, { type: "buffer", bookType: "xlsb" }))).csv).toBe(VALUES);
  });

  test("with strict namespaces, prefixes and UTF-16", async () => {
    const parts = Object.entries(unzipSync(readFileSync(fixture("xlsxwriter.xlsx")))).map(([name, bytes]) => {
      const text = strFromU8(bytes)
        .replace(/schemas.openxmlformats.org\/(officeDocument|spreadsheetml)\/2006/g, "purl.oclc.org/ooxml/$1")
        .replace(/<(\/?)(\w+[ />])/g, "<$1x:$2")
        .replace(" xmlns=", " xmlns:x=")
        .replace("UTF-8", "UTF-16");
      return [name, Buffer.from(`\ufeff${text}`, "utf16le")];
    });
    expect((await convert(zip(Object.fromEntries(parts)))).csv).toBe(VALUES);
  });
});

test.each([
  ["0.30000000000000004", "General", "0.3"],
  ["1.1000000000000001", "0.0", "1.1"],
  ["9007199254740993", "General", "9007199254740993"],
  ["1.2345678901234568E+18", "General", "1234567890123456800"],
  ["1.234567890123456E+15", "General", "1234567890123456"],
  ["-0", "General", "0"],
  ["5", "[Red]0.00;[Blue]-0.00", "5"],
  ["5", "#,##0.00\\ [$USD-409]", "5"],
  ["5", '_-* #,##0\\ "hrs"_-', "5"],
  ["5", "0.0 m", "5"],
  ["5", "Standard", "5"],
  ["12345678", "000\\-00\\-0000", "012-34-5678"],
  ["1234567", "00000", "1234567"],
  ["1.5", "00000", "1.5"],
  ["46085", 14, "2026-03-04"],
  ["46085", 31, "2026-03-04"],
  ["46085", "[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy", "2026-03-04"],
  ["46085", 'yyyy"年"m"月"', "2026-03-04"],
  ["46085.5", 14, "2026-03-04T12:00:00"],
  ["46085.5", "h:mm", "2026-03-04T12:00:00"],
  ["46085.999999999", 22, "2026-03-05T00:00:00"],
  ["0", "h:mm", "00:00:00"],
  ["0.000011574", "mm:ss.0", "00:00:01"],
  ["-0.5", 46, "-12:00:00"],
  ["0", 14, "1900-01-00"],
  ["59", 14, "1900-02-28"],
  ["60", 14, "1900-02-29"],
  ["61", 14, "1900-03-01"],
  ["-1", 14, "1899-12-29"],
  ["20260304", 14, "20260304"],
])("%s in the format %s is %s", async (stored, format, expected) => {
  const book = xlsx(`<row><c s="1"><v>${stored}</v></c></row>`, { formats: [format] });
  expect((await convert(book)).csv).toBe(`${expected}\n`);
});

test.each([
  ["2026-03-04T00:00:00Z", 14, "2026-03-04"],
  ["2026-03-04", 22, "2026-03-04T00:00:00"],
  ["2026-03-04T23:59:59.99999999", 22, "2026-03-05T00:00:00"],
  ["13:44:59.999999999996800", 21, "13:45:00"],
  ["2026-03-04T10:00:00+02:00", 22, "2026-03-04T10:00:00+02:00"],
])("the ISO cell %s in the format %s is %s", async (stored, format, expected) => {
  const book = xlsx(`<row><c s="1" t="d"><v>${stored}</v></c></row>`, { formats: [format] });
  expect((await convert(book)).csv).toBe(`${expected}\n`);
});

test("shared and inline strings join their runs, undo escapes and leave out pronunciations", async () => {
  const rich =
    "<r><t>a_x000D_</t></r>\n<r><rPr><b/></rPr><t>_x005F_x000D_ &amp;<![CDATA[<]]></t></r><rPh><t>ト</t></rPh>";
  const cells = `<c t="s"><v>1</v></c><c t="s"><v>0</v></c><c t="inlineStr"><is>${rich}</is></c>`;
  const { csv } = await convert(xlsx(`<row>${cells}</row>`, { strings: `<si><t/></si><si>${rich}</si>` }));
  expect(csv).toBe('"a\r_x000D_ &<",,"a\r_x000D_ &<"\n');
});

test("more multi-byte strings than the cache holds are read whole, in any order", async () => {
  const random = randomFrom(1);
  const texts = Array.from({ length: 20_000 }, (_, at) => `${at}${"東😀é".repeat(30)}`);
  const order = texts.map((_, at) => (at % 4 === 0 ? random.below(texts.length) : at));
  const rows = order.map((at) => `<row><c t="s"><v>${at}</v></c></row>`).join("");
  const book = zip(xlsxParts(rows, { strings: texts.map((text) => `<si><t>${text}</t></si>`).join("") }), 1);
  expect((await convert(book)).csv === order.map((at) => `${texts[at]}\n`).join("")).toBe(true);
});

test("an ods sheet's repeats are spelled out, and its comments left out", async () => {
  const comment = "<office:annotation><text:p>why?</text:p></office:annotation>";
  const cell = `<table:table-cell table:number-columns-repeated="2">${comment}<text:p>a<text:s text:c="2"/>b</text:p></table:table-cell>`;
  const rows = `<table:table-row table:number-rows-repeated="2">${cell}</table:table-row>`;
  expect((await convert(ods(rows))).csv).toBe("a  b,a  b\na  b,a  b\n");
});

describe("formulas", () => {
  test.each(["xlsx", "xls", "ods"])("give their stored results, errors as text, in %s", async (extension) => {
    const { csv } = await convert(fixture(`libreoffice.${extension}`), { sheet: "formulas" });
    expect(csv).toBe("2,6,#DIV/0!,ab,true,,#N/A\n");
  });

  test.each([
    ["openpyxl.xlsx", /formulas!B1 has no result/],
    ["xlsxwriter.xlsx", /such as B1, were never calculated/],
    ["xlwt.xls", /such as B1, were never calculated/],
  ])("that were never calculated are refused, unless the range leaves them out: %s", async (name, message) => {
    await expect(convert(fixture(name), { sheet: "formulas" })).rejects.toThrow(message);
    expect((await convert(fixture(name), { range: "formulas!A:A" })).csv).toBe("2\n");
  });

  test("whose result is 0 are read, with a note if the workbook asks for a calculation", async () => {
    const rows = "<row><c><f>1-1</f><v>0</v></c><c><f>1+1</f><v>2</v></c></row>";
    expect(await convert(xlsx(rows))).toMatchObject({ csv: "0,2\n", notes: [] });
    const { notes } = await convert(xlsx(rows, { settings: '<calcPr fullCalcOnLoad="1"/>' }));
    expect(notes).toEqual([expect.stringMatching(/placeholder: A1$/)]);
  });
});
