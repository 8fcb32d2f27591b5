import { open } from "node:fs/promises";
import type { FormatContext } from "@assayql/core";
import { Archive } from "./archive.js";
import { openOds } from "./ods/open-ods.js";
import { passwordProtected, type Workbook } from "./workbook.js";
import { findWorkbookPart, openXlsx } from "./xlsx/open-xlsx.js";

const MOST_STREAMED = 8e9;
const MOST_IN_MEMORY = 250e6;

function limitSize(bytes: number, limit: number, kind: string): void {
  const shown = (size: number): string => `${Math.ceil(size / 1e6).toLocaleString("en")} MB`;
  if (bytes > limit)
    throw new Error(`The workbook is ${shown(bytes)} unpacked, and the limit for ${kind} is ${shown(limit)}`);
}

async function openInMemory(path: string, bytes: number): Promise<Workbook> {
  limitSize(bytes, MOST_IN_MEMORY, "xls and xlsb");
  return (await import("./whole-workbook.js")).openWhole(path);
}

/** By content, since a name often says xls for xlsx. */
export async function openWorkbook(path: string, context: FormatContext): Promise<Workbook> {
  const file = await open(path);
  const [{ buffer }, { size }] = await Promise.all([file.read(Buffer.alloc(8), 0, 8, 0), file.stat()]).finally(() =>
    file.close(),
  );
  if (size === 0) throw new Error("The file is empty, and so is no workbook");
  if (buffer.toString("hex") === "d0cf11e0a1b11ae1") return openInMemory(path, size);
  if (buffer.toString("latin1", 0, 2) !== "PK")
    throw new Error("This is not an xlsx, xls, xlsb or ods workbook. If it is text under such a name, set format");

  const archive = await Archive.open(path, context.signal);
  try {
    const part = await findWorkbookPart(archive);
    if (archive.has("encrypted-package")) throw passwordProtected();
    if (!part && !archive.has("content.xml")) throw new Error("This zip holds no workbook");
    if (!part?.endsWith(".bin")) {
      limitSize(archive.unpackedSize, MOST_STREAMED, "xlsx and ods");
      return await (part ? openXlsx(archive, part, context.scratch) : openOds(archive));
    }
    limitSize(archive.unpackedSize, MOST_IN_MEMORY, "xls and xlsb");
    await archive.verify();
  } catch (error) {
    archive.close();
    throw error;
  }
  archive.close();
  return openInMemory(path, size);
}
