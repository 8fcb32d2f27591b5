import { TextDecoder } from "node:util";
import { SaxesParser } from "saxes";
import type { Archive } from "./archive.js";
import { damaged } from "./workbook.js";

/** Excel's own limit for a cell is 32,767 characters. */
const LONGEST_TEXT = 16e6;
const DEEPEST = 100;

export type Attributes = Record<string, string | undefined>;

/** Elements are named without their prefix, so strict and transitional workbooks look alike. */
export interface PartHandlers {
  open(name: string, attributes: Attributes, parent: string | undefined): void;
  text?(text: string): void;
  close?(name: string): void;
}

export const isTrue = (value: string | undefined): boolean => value === "1" || value === "true";

const encodingOf = ([first, second]: Buffer): string =>
  first === 0xff || second === 0 ? "utf-16le" : first === 0xfe || first === 0 ? "utf-16be" : "utf-8";

export async function scanPart(archive: Archive, part: string, handlers: PartHandlers): Promise<void> {
  const parser = new SaxesParser({ position: false, xmlns: false } as const);
  const path: string[] = [];
  let sinceTag = 0;
  parser.on("error", (cause) => {
    throw damaged(`${part} is not well-formed XML`, cause);
  });
  parser.on("opentag", (tag) => {
    const name = tag.name.slice(tag.name.indexOf(":") + 1);
    handlers.open(name, tag.attributes, path[path.length - 1]);
    if (path.push(name) > DEEPEST) throw damaged(`${part} is nested more than ${DEEPEST} deep`);
    sinceTag = 0;
  });
  parser.on("closetag", () => {
    const name = path.pop() as string;
    handlers.close?.(name);
  });
  if (handlers.text) {
    parser.on("text", handlers.text);
    parser.on("cdata", handlers.text);
  }

  let decoder: TextDecoder | undefined;
  const decode = (chunk: Buffer): string => {
    decoder ??= new TextDecoder(encodingOf(chunk), { fatal: true });
    try {
      return decoder.decode(chunk, { stream: true });
    } catch (cause) {
      throw damaged(`${part} is not valid ${decoder.encoding}`, cause);
    }
  };
  for await (const chunk of archive.read(part)) {
    sinceTag += chunk.length;
    if (sinceTag > LONGEST_TEXT) throw new Error(`A text in ${part} is longer than 16 MB, which is the limit`);
    parser.write(decode(chunk));
  }
  parser.close();
}
