import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A temporary folder that is made only if it is asked for. */
export function runFolder(): { path(): Promise<string>; remove(): Promise<void> } {
  let made: Promise<string> | undefined;
  return {
    path() {
      made ??= mkdtemp(join(tmpdir(), "assay-run-"));
      return made;
    },
    async remove() {
      await made?.then((path) => rm(path, { recursive: true, force: true })).catch(() => undefined);
    },
  };
}
