import { pipeline, type Readable } from "node:stream";
import { createBrotliDecompress, createGunzip, createInflate } from "node:zlib";
import { SourceError } from "@assayql/core";

const DECODERS = new Map([
  ["gzip", createGunzip],
  ["x-gzip", createGunzip],
  ["deflate", createInflate],
  ["br", createBrotliDecompress],
]);

/** Unlike those of `fetch`, these decoders fail on a stream that is cut short. */
export function decode(body: Readable, encoding = ""): Readable {
  const name = encoding.trim().toLowerCase();
  // Some servers name a character set here. The file reader unpacks zstd itself.
  if (/^(|identity|none|utf-?8|zstd)$/.test(name)) return body;
  const decoder = DECODERS.get(name);
  if (decoder) return pipeline(body, decoder(), () => undefined);
  throw new SourceError("source", `The answer has the Content-Encoding ${encoding}, which is not supported`);
}

/** Stops at the first chunk that takes it past the limit. */
export async function readUpTo(body: Readable, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > limit) break;
  }
  return Buffer.concat(chunks);
}

/** Undefined if the bytes are not of that encoding. */
export function toText(bytes: Uint8Array, contentType = "", declared?: string): string | undefined {
  const charset = /charset="?([\w-]+)/i.exec(contentType)?.[1];
  // JSON is UTF-8, and servers that say otherwise often do so by default.
  for (const encoding of declared ? [declared] : ["utf-8", charset ?? "utf-8"]) {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      // The next is tried.
    }
  }
  return undefined;
}
