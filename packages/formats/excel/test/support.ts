import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { strToU8, zipSync } from "fflate";
import { folderWith } from "../../../../test/support/folder.js";
import { plugin } from "../src/index.js";

export const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

/** What the reader makes of a path or of bytes, with the CSV file's text. */
export async function convert(source, options = {}, signal = new AbortController().signal) {
  const path = typeof source === "string" ? source : join(folderWith({ book: source }), "book");
  const table = await plugin.formats[0].read(path, options, { scratch: folderWith(), signal });
  return { ...table, csv: readFileSync(table.path, "utf8") };
}

export const zip = (parts, level = 6) =>
  zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([name, part]) => [name, typeof part === "string" ? strToU8(part) : part]),
    ),
    { level, mtime: "2026-01-01" },
  );

const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const relationships = (list) =>
  `<Relationships>${list.map(([type, target]) => `<Relationship Id="${type}" Type="${OFFICE}/${type}" Target="${target}"/>`).join("")}</Relationships>`;

/** The parts of a one-sheet workbook, the sheet first. Style n has the nth format, which is a code or a built-in id. */
export const xlsxParts = (rows, { strings = "", formats = [], settings = "" } = {}) => ({
  "xl/sheet.xml": `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
  "xl/strings.xml": `<sst>${strings}</sst>`,
  "xl/styles.xml": `<styleSheet><numFmts>${formats
    .map((code, at) => `<numFmt numFmtId="${200 + at}" formatCode='${code}'/>`)
    .join("")}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/>${formats
    .map((code, at) => `<xf numFmtId="${typeof code === "number" ? code : 200 + at}"/>`)
    .join("")}</cellXfs><dxfs><dxf><numFmt numFmtId="200" formatCode="yyyy"/></dxf></dxfs></styleSheet>`,
  "xl/workbook.xml": `<workbook xmlns:r="${OFFICE}">${settings}<sheets><sheet name="s" r:id="worksheet"/></sheets></workbook>`,
  "xl/_rels/workbook.xml.rels": relationships([
    ["worksheet", "/xl/sheet.xml"],
    ["sharedStrings", "strings.xml"],
    ["styles", "styles.xml"],
  ]),
  "[Content_Types].xml": "<Types/>",
  "_rels/.rels": relationships([["officeDocument", "xl/workbook.xml"]]),
});

export const xlsx = (...args) => zip(xlsxParts(...args));

export const ods = (rows, manifest = "") =>
  zip({
    "META-INF/manifest.xml": `<manifest:manifest>${manifest}</manifest:manifest>`,
    "content.xml": `<office:document-content><office:body><office:spreadsheet><table:table table:name="s">${rows}</table:table></office:spreadsheet></office:body></office:document-content>`,
  });
