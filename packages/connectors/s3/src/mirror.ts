import { existsSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Bucket, StoredObject } from "./bucket.js";
import type { Cache } from "./cache.js";
import { localPaths } from "./local-names.js";

export interface Transfer {
  bucket: Bucket;
  cache: Cache | undefined;
  connections: number;
  onTransfer?: (done: number, total: number) => void;
}

/** The first failure stops the others, and is thrown once they have stopped writing. */
async function inParallel<T>(
  items: readonly T[],
  width: number,
  given: AbortSignal,
  work: (item: T, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const failed = new AbortController();
  const queue = items.values();
  const worker = async (): Promise<void> => {
    // A signal for each worker, since Node warns of more than ten listeners on one.
    const signal = AbortSignal.any([given, failed.signal]);
    for (const item of queue)
      if (!failed.signal.aborted) await work(item, signal).catch((error) => failed.abort(error));
  };
  await Promise.all(Array.from({ length: Math.min(width, items.length) }, worker));
  failed.signal.throwIfAborted();
}

/** Fills a new folder, whose name has a lower-case letter, with the objects. It gives their paths in it. */
export async function mirror(
  objects: readonly StoredObject[],
  root: string,
  { bucket, cache, connections, onTransfer }: Transfer,
  signal: AbortSignal,
): Promise<string[]> {
  await mkdir(root, { recursive: true });
  const keys = objects.map(({ key }) => key);
  const names = localPaths(keys, existsSync(root.toUpperCase()));
  for (const folder of new Set(names.map(dirname))) await mkdir(join(root, folder), { recursive: true });

  const files = objects.map((object, index) => ({ object, path: join(root, names[index] as string) }));
  const missing: typeof files = [];
  await inParallel(files, connections, signal, async (file) => {
    if (!(await cache?.restore(file.object, file.path))) missing.push(file);
  });

  const total = missing.reduce((sum, { object }) => sum + object.size, 0);
  let done = 0;
  // The largest go first, so that none is left to run alone at the end.
  missing.sort((a, b) => b.object.size - a.object.size);
  await inParallel(missing, connections, signal, async ({ object, path }, stopped) => {
    let furthest = 0;
    const onBytes = (bytes: number): void => {
      if (bytes <= furthest) return;
      [done, furthest] = [done + bytes - furthest, bytes];
      onTransfer?.(done, total);
    };
    await bucket.download(object, path, onBytes, stopped);
    await cache?.keep(object, path);
  });
  return names;
}
