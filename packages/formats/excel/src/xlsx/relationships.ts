import { posix } from "node:path";
import type { Archive } from "../archive.js";
import { scanPart } from "../scan-part.js";

export interface Relationship {
  id: string;
  /** The last word of its URI, such as `worksheet`. */
  type: string;
  part: string;
}

/** The parts that a part refers to. The empty name stands for the whole archive. */
export async function relationshipsOf(archive: Archive, part: string): Promise<Relationship[]> {
  const folder = posix.dirname(part);
  const list = posix.join(folder, "_rels", `${posix.basename(part)}.rels`);
  const found: Relationship[] = [];
  if (!archive.has(list)) return found;
  await scanPart(archive, list, {
    open(name, { Id = "", Type = "", Target = "" }) {
      if (name !== "Relationship") return;
      const target = posix.resolve("/", folder, Target.replaceAll("\\", "/")).slice(1);
      found.push({ id: Id, type: posix.basename(Type), part: target });
    },
  });
  return found;
}
