import { createWriteStream } from "node:fs";
import { open, readFile } from "node:fs/promises";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { SourceError } from "@assayql/core";
import { toText } from "./body.js";
import type { Answer } from "./client.js";
import { Json } from "./json.js";
import { LARGEST_PAGE, type Page } from "./page.js";
import { decoded, shown } from "./urls.js";

export interface Download extends Omit<Answer, "body"> {
  path: string;
  size: number;
}

const EXTENSIONS: [RegExp, string][] = [
  [/ndjson|jsonl|json-?lines/i, ".jsonl"],
  [/tab-separated/i, ".tsv"],
];

export const lastPart = (url: URL): string => decoded(url.pathname.split("/").findLast(Boolean) ?? url.hostname);

/** The reader goes by a name where the content does not tell. It is the server's, so it is no path. */
export const safeName = (name: string): string =>
  [...name.replace(/[^\p{L}\p{N}_ .-]/gu, "_")]
    .slice(-56)
    .join("")
    .replace(/^[. ]*$|^\./, "_");

function fileName(asked: URL, { header }: Answer): string {
  const attached = /filename\*?=(?:[\w-]+'\w*'|")?([^";]+)/i.exec(header("content-disposition") ?? "")?.[1];
  const own = lastPart(asked);
  if (/\.\w+$/.test(own) && !/\.(php|aspx?|jsp|cgi)$/i.test(own)) return safeName(own);
  const extension = EXTENSIONS.find(([type]) => type.test(header("content-type") ?? ""))?.[1] ?? "";
  return safeName(attached ? decoded(attached) : own + extension);
}

export async function download(
  asked: URL,
  answer: Answer,
  folder: string,
  onTransfer: ((done: number, total: number | undefined) => void) | undefined,
): Promise<Download> {
  const { url, header, body } = answer;
  const path = join(folder, fileName(asked, answer));
  const total = header("content-encoding") ? undefined : Number(header("content-length")) || undefined;
  let size = 0;
  async function* count(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
    for await (const chunk of chunks) {
      size += chunk.length;
      onTransfer?.(size, total);
      yield chunk;
    }
  }
  await pipeline(body, count, createWriteStream(path, { mode: 0o600 }));
  return { url, header, path, size };
}

/** The download as a page, if it is one JSON document. A sign-in page is refused, or its lines would be rows. */
export async function asPage({ path, ...answer }: Download, encoding: string | undefined): Promise<Page | undefined> {
  const file = await open(path);
  const { buffer, bytesRead } = await file.read(Buffer.alloc(4096)).finally(() => file.close());
  const head = buffer.toString("utf8", 0, bytesRead).trimStart();
  if (/^(<\?xml[^>]*>\s*)?(<!--.*?-->\s*)*<(!doctype html|html|head|body|script|meta)[\s>]/is.test(head))
    throw new SourceError("source", `${shown(answer.url)} is a web page, not data. It may be asking for a login`);
  if (!/^[[{]/.test(head) || answer.size > LARGEST_PAGE || /\.(jsonl|ndjson)$/i.test(path)) return undefined;
  const json = Json.parse(toText(await readFile(path), answer.header("content-type"), encoding) ?? "");
  return json && { ...answer, json };
}
