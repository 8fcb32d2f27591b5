import type { Archive } from "../archive.js";
import { scanPart } from "../scan-part.js";
import { damaged, type NamedRange, passwordProtected, type Sheet, type Workbook } from "../workbook.js";
import { tableHandlers } from "./table-cells.js";

const CONTENT = "content.xml";

/** Turns `$Orders.$A$1:.$F$9` into `Orders!$A$1:$F$9`. */
const toReference = (address: string): string =>
  address.replace(/^\$?('(?:[^']|'')+'|[^.]+)\.([$\w]+):(?:\$?\1)?\.([$\w]+)$/, "$1!$2:$3");

export async function openOds(archive: Archive): Promise<Workbook> {
  await scanPart(archive, "META-INF/manifest.xml", {
    open(name) {
      if (name === "encryption-data") throw passwordProtected();
    },
  });
  const sheets: Sheet[] = [];
  const names: NamedRange[] = [];
  const hiddenStyles = new Set<string | undefined>();
  let style = "";
  let scope: Sheet | undefined;
  await scanPart(archive, CONTENT, {
    open(element, attributes, parent) {
      const name = attributes["table:name"];
      if (parent === "body" && element !== "spreadsheet") throw new Error("This OpenDocument file is not a workbook");
      if (element === "style") style = attributes["style:name"] ?? "";
      if (element === "table-properties" && attributes["table:display"] === "false") hiddenStyles.add(style);
      if (element === "table" && parent === "spreadsheet") {
        if (name === undefined) throw damaged("a sheet has no name");
        sheets.push({ name, hidden: hiddenStyles.has(attributes["table:style-name"]) });
      }
      if (parent === "spreadsheet") scope = element === "table" ? sheets.at(-1) : undefined;
      if (name && (element === "named-range" || element === "database-range")) {
        const address = attributes["table:cell-range-address"] ?? attributes["table:target-range-address"] ?? "";
        names.push({ name, reference: toReference(address), scope });
      }
    },
  });
  return {
    sheets,
    namedRanges: async () => names,
    visit: (sheet, visitor) => scanPart(archive, CONTENT, tableHandlers(sheets.indexOf(sheet), visitor)),
    close: () => archive.close(),
  };
}
