import { promisify } from "node:util";
import { crc32 } from "node:zlib";
import type { Entry, Options, ZipFile } from "yauzl";

export interface ZipEntry {
  name: string;
  size: number;
  chunks(): AsyncIterable<Uint8Array>;
}

/** Folders, and what macOS and Windows add by themselves. */
const NOT_A_FILE = /\/$|^__MACOSX\/|(^|\/)(\.DS_Store|Thumbs\.db)$/;
const OF_A_WORKBOOK = /^(\[Content_Types\]\.xml|mimetype)$/;
const MOST_ENTRIES = 10_000;

async function openZip(path: string): Promise<{ zip: ZipFile; entries: Entry[] }> {
  const { default: yauzl } = await import("yauzl");
  const zip = await promisify<string, Options, ZipFile>(yauzl.open)(path, { lazyEntries: true, autoClose: false });
  const entries: Entry[] = [];
  await new Promise<void>((resolve, reject) => {
    zip.on("error", reject).on("end", resolve);
    zip.on("entry", (entry: Entry) => (entries.push(entry) < MOST_ENTRIES ? zip.readEntry() : resolve()));
    zip.readEntry();
  }).catch((error) => {
    zip.close();
    throw error;
  });
  return { zip, entries: entries.filter((entry) => !NOT_A_FILE.test(entry.fileName)) };
}

async function* chunksOf(path: string): AsyncIterable<Uint8Array> {
  const { zip, entries } = await openZip(path);
  try {
    const entry = entries[0] as Entry;
    let checksum = 0;
    for await (const chunk of (await promisify(zip.openReadStream.bind(zip))(entry)) as AsyncIterable<Buffer>) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (checksum !== entry.crc32) throw new Error("its checksum is wrong");
  } finally {
    zip.close();
  }
}

/** The one file of a zip, or undefined if the zip is a workbook. */
export async function onlyEntry(path: string): Promise<ZipEntry | undefined> {
  const { zip, entries } = await openZip(path).catch((cause: Error) => {
    throw new Error(`it is a zip that is damaged or cut short (${cause.message.split(".")[0]})`, { cause });
  });
  zip.close();
  if (entries.some((entry) => OF_A_WORKBOOK.test(entry.fileName))) return undefined;
  const [entry, another] = entries;
  if (!entry) throw new Error("it is a zip with no file in it");
  if (another) {
    const names = entries.slice(0, 5).map((each) => each.fileName);
    throw new Error(`it is a zip of several files (${names.join(", ")}). Unpack it, and give one of them or a glob`);
  }
  if (entry.isEncrypted()) throw new Error("it is a zip with a password. Unpack it first");
  if (![0, 8].includes(entry.compressionMethod)) throw new Error("it is a zip that is not deflated. Unpack it first");
  return { name: entry.fileName.replace(/.*\//, ""), size: entry.uncompressedSize, chunks: () => chunksOf(path) };
}
