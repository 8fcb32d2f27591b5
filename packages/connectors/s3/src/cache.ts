import { createHash, randomUUID } from "node:crypto";
import { constants } from "node:fs";
import { chmod, copyFile, link, lstat, mkdir, open, readdir, rename, rm, stat, utimes } from "node:fs/promises";
import { join } from "node:path";
import type { StoredObject } from "./bucket.js";

const ENTRY = /^[0-9a-f]{64}$/;
const PARTIAL = /\.partial$/;
const DAY = 86_400_000;
/** Every entry's time of change, in seconds. It stays put, so that to use an entry is not to change another run's file. */
const FIXED_TIME = 1e9;

/** Either way the new name keeps its bytes when the old one is evicted. */
const share = (from: string, to: string): Promise<void> =>
  link(from, to).catch(() => copyFile(from, to, constants.COPYFILE_FICLONE));

/**
 * Objects by their ETag. An entry appears whole, by a rename, and is never written again, so runs need no lock. The
 * cache only saves time: whatever fails in it, the object is downloaded.
 */
export class Cache {
  #added = 0;

  private constructor(
    private readonly folder: string,
    private readonly capacity: number,
    private readonly place: string,
  ) {}

  /** `place` tells one service's bucket from all others. It fails if the folder cannot be made private. */
  static async open(folder: string, capacity: number, place: string): Promise<Cache> {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    const { uid } = await stat(folder);
    if (process.getuid && uid !== process.getuid()) throw new Error("it belongs to another user");
    await chmod(folder, 0o700);
    return new Cache(folder, capacity, place);
  }

  /** Whether the object was there, and so is now at the path. */
  async restore(object: StoredObject, path: string): Promise<boolean> {
    if (!object.etag) return false;
    const entry = this.#entry(object);
    try {
      if ((await lstat(entry)).size !== object.size) return false;
      await utimes(entry, new Date(), FIXED_TIME);
      await share(entry, path);
      return true;
    } catch {
      return false;
    }
  }

  async keep(object: StoredObject, path: string): Promise<void> {
    if (!object.etag || this.#added + object.size > this.capacity) return;
    this.#added += object.size;
    const partial = join(this.folder, `${randomUUID()}.partial`);
    try {
      await share(path, partial);
      // After a power cut, a file that was not flushed can have its size and not its bytes.
      const file = await open(partial, "r+");
      await file.datasync().finally(() => file.close());
      await utimes(partial, new Date(), FIXED_TIME);
      await rename(partial, this.#entry(object));
    } catch {
      await rm(partial, { force: true }).catch(() => undefined);
    }
  }

  /** Removes the least recently used entries past the capacity, and what killed runs left. */
  async trim(): Promise<void> {
    const entries: { path: string; size: number; used: number }[] = [];
    const remove = (path: string): Promise<void> => rm(path).catch(() => undefined);
    for (const name of await readdir(this.folder).catch(() => [])) {
      const path = join(this.folder, name);
      const found = await lstat(path).catch(() => undefined);
      if (found && ENTRY.test(name)) entries.push({ path, size: found.size, used: found.atimeMs });
      else if (found && PARTIAL.test(name) && found.ctimeMs < Date.now() - DAY) await remove(path);
    }
    let total = 0;
    for (const { path, size } of entries.sort((a, b) => b.used - a.used)) {
      if (total + size > this.capacity) await remove(path);
      else total += size;
    }
  }

  #entry({ key, etag, size }: StoredObject): string {
    const identity = JSON.stringify([this.place, key, etag, size]);
    return join(this.folder, createHash("sha256").update(identity).digest("hex"));
  }
}
