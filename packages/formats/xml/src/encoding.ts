import { createReadStream } from "node:fs";
import { open } from "node:fs/promises";
import { TextDecoder } from "node:util";

/** By a byte-order mark, or by the zeros around the first `<`. */
const MARKS: [RegExp, string][] = [
  [/^(fffe0000|3c000000)/, "utf-32le"],
  [/^(0000feff|0000003c)/, "utf-32be"],
  [/^(fffe|..00)/, "utf-16le"],
  [/^(feff|00)/, "utf-16be"],
  [/^efbbbf/, "utf-8"],
];

class EncodingError extends Error {}

async function decoderFor(encoding: string): Promise<(bytes?: Buffer) => string> {
  if (/^utf-?(8|16[lb]e)$/i.test(encoding)) {
    const decoder = new TextDecoder(encoding.replace(/^utf-?/i, "utf-"), { fatal: true });
    return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined });
  }
  const { default: iconv } = await import("iconv-lite");
  // Files that declare Latin-1 use its control codes for the euro sign and curly quotes, as Windows does.
  const name: string = /^(iso[-_]?8859-1|latin-?1)$/i.test(encoding) ? "windows-1252" : encoding;
  if (!iconv.encodingExists(name)) throw new Error(`The encoding ${encoding} is not known. Set encoding to another`);
  const decoder = iconv.getDecoder(name);
  return (bytes) => {
    const text = (bytes ? decoder.write(bytes) : decoder.end()) ?? "";
    if (text.includes("\ufffd")) throw new RangeError("A byte stands for no character");
    return text;
  };
}

export async function* readText(path: string, encoding: string, signal: AbortSignal): AsyncGenerator<string> {
  const decoder = await decoderFor(encoding);
  const decode = (bytes?: Buffer): string => {
    try {
      return decoder(bytes);
    } catch (cause) {
      throw new EncodingError(`This is not valid ${encoding}. Set encoding, such as to windows-1252`, { cause });
    }
  };
  for await (const bytes of createReadStream(path)) {
    signal.throwIfAborted();
    yield decode(bytes);
  }
  yield decode();
}

async function isUtf8BeyondAscii(path: string, signal: AbortSignal): Promise<boolean> {
  let found = false;
  try {
    for await (const text of readText(path, "utf-8", signal)) found ||= Buffer.byteLength(text) > text.length;
  } catch (error) {
    if (error instanceof EncodingError) return false;
    throw error;
  }
  return found;
}

/** An editor that saves a file in another encoding leaves its declaration as it was, so the bytes count for more. */
export async function findEncoding(
  path: string,
  given: string | undefined,
  signal: AbortSignal,
): Promise<{ encoding: string; note?: string }> {
  const file = await open(path);
  const { buffer, bytesRead } = await file.read(Buffer.alloc(1024), 0, 1024, 0).finally(() => file.close());
  const head = buffer.subarray(0, bytesRead);
  const marked = MARKS.find(([mark]) => mark.test(head.toString("hex", 0, 4)))?.[1];
  if (given) return { encoding: /^utf-?16$/i.test(given) && marked?.startsWith("utf-16") ? marked : given };
  if (marked) return { encoding: marked };
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(head.toString("latin1"))?.[1];
  if (!declared || /^utf-?(8|16|32)/i.test(declared)) return { encoding: "utf-8" };
  if (!(await isUtf8BeyondAscii(path, signal))) return { encoding: declared };
  return {
    encoding: "utf-8",
    note: `Read as UTF-8, which it is, though it declares ${declared}. Set encoding to overrule`,
  };
}
