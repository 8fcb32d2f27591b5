import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { randomFrom } from "../../../../test/support/random.js";
import { convert, fixture, ods, xlsx, xlsxParts, zip } from "./support.js";

const ONE = "<row><c><v>1</v></c></row>";

/** Each part claims to unpack to 4 GB. */
function inflated(bytes) {
  const copy = Buffer.from(bytes);
  for (let at = copy.indexOf("PK\x01\x02"); at !== -1; at = copy.indexOf("PK\x01\x02", at + 1))
    if (!copy.toString("latin1", at + 46, at + 51).startsWith("_rels")) copy.writeUInt32LE(4e9, at + 24);
  return copy;
}

const repeated = (count) =>
  `<table:table-row table:number-rows-repeated="${count}"><table:table-cell table:number-columns-repeated="9999"><text:p>a</text:p></table:table-cell></table:table-row>`;

test.each([
  ["an xlsx with a password", () => fixture("encrypted.xlsx"), /password-protected/],
  ["an ods with a password", () => ods("", "<manifest:encryption-data/>"), /password-protected/],
  ["a web page", () => Buffer.from("<html><table></table></html>"), /not an xlsx, xls, xlsb or ods workbook/],
  ["another zip", () => zip({ "a.txt": "a" }), /holds no workbook/],
  ["a workbook past the limit", () => inflated(xlsx(ONE)), /24,001 MB unpacked.*limit for xlsx and ods is 8,000 MB/],
  ["a stray cell far away", () => xlsx(`${ONE}<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>`), /billion cells/],
  ["endless repeats", () => ods(repeated(999_999)), /repeated cells pass 200 MB/],
  ["an endless text", () => zip(xlsxParts(`<row><c><v>${"1".repeat(17e6)}</v></c></row>`), 0), /longer than 16 MB/],
  ["a string that is not there", () => xlsx('<row><c t="s"><v>7</v></c></row>'), /cell A1 does not fit its type/],
  ["rows out of order", () => xlsx(`<row r="2"><c><v>1</v></c></row><row r="1"><c><v>1</v></c></row>`), /out of order/],
  ["an entity", () => xlsx('<row><c t="str"><v>&a;</v></c></row>'), /not well-formed/],
])("%s is refused", async (_, source, message) => {
  await expect(convert(source())).rejects.toThrow(message);
});

test("a cancelled read stops", async () => {
  await expect(convert(xlsx(ONE), {}, AbortSignal.abort(new Error("stop")))).rejects.toThrow("stop");
});

// An xls file has no checksums, so a changed byte there may be another valid value.
test.each([
  ["libreoffice.xlsx", true],
  ["libreoffice.ods", true],
  ["libreoffice.xls", false],
])("a damaged %s is refused or gives the same rows", async (name, hasChecksums) => {
  const bytes = readFileSync(fixture(name));
  const { csv } = await convert(bytes, { sheet: "5" });
  let refused = 0;
  for (let seed = 0; seed < 120; seed++) {
    const random = randomFrom(seed);
    const at = random.below(bytes.length);
    const copy = Buffer.from(bytes);
    copy[at] ^= 1 + random.below(255);
    const outcome = await convert(hasChecksums && seed % 4 > 0 ? copy : bytes.subarray(0, at), { sheet: "5" }).catch(
      (error) => error,
    );
    if (outcome instanceof Error) {
      expect(outcome.message, `seed ${seed}`).toMatch(/workbook/);
      refused++;
    } else expect(outcome.csv, `seed ${seed}`).toBe(csv);
  }
  expect(refused).toBeGreaterThan(40);
});
