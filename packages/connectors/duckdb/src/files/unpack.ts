import { closeSync, createReadStream, createWriteStream, openSync, readSync } from "node:fs";
import { stat } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import type { DataFile, Workspace } from "./data-file.js";
import { readBytes } from "./read-bytes.js";
import { onlyEntry } from "./zip-entry.js";

const GB = 1024 ** 3;
const MOST_LAYERS = 3;
const ZSTD_CHUNK = 1 << 16;

/** Tables shrink tenfold, and seldom a hundredfold. What shrinks far more was made to fill the disk. */
const largestFrom = (packed: number): number => Math.min(100 * GB, Math.max(GB, 200 * packed));

const tooLarge = (): Error =>
  new Error("it unpacks to more than the limit, which is 200 times its size, from 1 GB to 100 GB. Unpack it first");

async function* gunzip(path: string): AsyncIterable<Uint8Array> {
  const inflate = createGunzip({ chunkSize: 1 << 18 });
  // A fault of either stream is thrown by the loop that reads.
  pipeline(createReadStream(path), inflate).catch(() => undefined);
  yield* inflate;
}

/** The reference library, as WebAssembly: unlike the ports to JavaScript, it verifies checksums. */
async function* unzstd(path: string): AsyncIterable<Uint8Array> {
  const { ZSTDDecoder } = await import("zstddec/stream");
  const decoder = new ZSTDDecoder();
  await decoder.init();
  const file = openSync(path, "r");
  let idle = 0;
  function* packed(): Iterable<Uint8Array> {
    const buffer = Buffer.allocUnsafe(ZSTD_CHUNK);
    for (let size = readSync(file, buffer); size > 0; size = readSync(file, buffer)) {
      idle = 0;
      yield buffer.subarray(0, size);
    }
  }
  try {
    for (const block of decoder.decodeStreaming(packed())) {
      // Its wrapper does not look for errors, and shows one only by giving nothing for ever.
      if (block.length > 0) yield block;
      else if (++idle > ZSTD_CHUNK) throw new Error("its zstd data is not valid");
    }
  } finally {
    closeSync(file);
  }
}

async function write(
  chunks: AsyncIterable<Uint8Array>,
  target: string,
  limit: number,
  signal: AbortSignal,
): Promise<void> {
  async function* counted(): AsyncIterable<Uint8Array> {
    let size = 0;
    try {
      for await (const chunk of chunks) {
        size += chunk.length;
        if (size > limit) break;
        yield chunk;
      }
    } catch (cause) {
      throw new Error(`it is damaged or cut short (${(cause as Error).message})`, { cause });
    }
    if (size > limit) throw tooLarge();
  }
  await pipeline(counted, createWriteStream(target), { signal });
}

/** What a gzip, a zstd or a zip of one file holds. Any other file, a workbook included, comes back as it is. */
export async function unpack(file: DataFile, space: Workspace, layer = 1): Promise<DataFile> {
  const magic = (await readBytes(file.path, 0, 4)).toString("hex");
  const isZstd = /^(28b52ffd|5.2a4d18)$/.test(magic);
  const compression = magic.startsWith("1f8b08")
    ? "gzip"
    : isZstd
      ? "zstd"
      : /^504b0(304|506)$/.test(magic)
        ? "zip"
        : undefined;
  const entry = compression === "zip" ? await onlyEntry(file.path) : undefined;
  if (!compression || (compression === "zip" && !entry)) return file;
  if (layer > MOST_LAYERS) throw new Error(`it is packed more than ${MOST_LAYERS} times over, which is the limit`);

  const limit = largestFrom((await stat(file.original)).size);
  if (entry && entry.size > limit) throw tooLarge();
  const path = await space.copy(["unpack", file.path], (target) =>
    write(entry ? entry.chunks() : (isZstd ? unzstd : gunzip)(file.path), target, limit, space.signal),
  );
  const innerName = entry?.name ?? file.innerName.replace(/\.(gz|gzip|zst|zstd)$/i, "");
  const notes = [...file.notes, entry ? `${entry.name} was taken from the zip` : `It was unpacked from ${compression}`];
  return unpack({ ...file, path, innerName, compression, notes }, space, layer + 1);
}
