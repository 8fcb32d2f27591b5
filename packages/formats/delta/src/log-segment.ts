import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";

/** The files of the log that make up one version. */
export interface Segment {
  version: number;
  latest: number;
  checkpoint: string[];
  commits: string[];
  /** The file in which a writer summed this version up, if any. */
  summary?: string;
}

const CHECKPOINT = /^(\d{20})\.checkpoint(?:\.\d{10}\.(\d{10})\.parquet|\.parquet|\.[0-9a-f-]{36}\.(?:json|parquet))$/i;

const nameOf = (version: number, extension: string): string => `${String(version).padStart(20, "0")}.${extension}`;

/** The newest up to this version that has all of its parts. A writer may have stopped in the middle of one. */
function findCheckpoint(names: string[], version: number): { version: number; names: string[] } | undefined {
  const parts = new Map<string, string[]>();
  for (const name of names.toSorted().reverse()) {
    const [match, digits, count] = CHECKPOINT.exec(name) ?? [];
    if (!match || Number(digits) > version) continue;
    const key = count ? `${digits}.${count}` : name;
    const found = [...(parts.get(key) ?? []), name];
    if (found.length === Number(count ?? 1)) return { version: Number(digits), names: found };
    parts.set(key, found);
  }
  return undefined;
}

/** Any file that names a version shows that it was committed, even if the commit is gone. */
async function findLatest(log: string, names: string[]): Promise<number> {
  const hint = names.includes("_last_checkpoint") ? await readFile(join(log, "_last_checkpoint"), "utf8") : "";
  const versionIn = (name: string): string | undefined =>
    (/^(?:\d{20}\.)?(\d{20})\.(?:json|crc|compacted\.json)$/.exec(name) ?? CHECKPOINT.exec(name))?.[1];
  const hinted = Number(/^\s*\{\s*"version"\s*:\s*(\d+)/.exec(hint)?.[1] ?? -1);
  return names.reduce((latest, name) => Math.max(latest, Number(versionIn(name) ?? -1)), hinted);
}

export async function findSegment(folder: string, wanted: string | undefined): Promise<Segment> {
  const log = join(folder, "_delta_log");
  const names = await readdir(log).catch((cause: NodeJS.ErrnoException) => {
    if (cause.code !== "ENOENT" && cause.code !== "ENOTDIR") throw cause;
    throw new Error("This is not a Delta table's folder, since it has no _delta_log", { cause });
  });
  const latest = await findLatest(log, names);
  if (latest < 0) throw new Error("The Delta log has no commits");
  const version = wanted === undefined ? latest : Number(wanted);
  if (!/^\d+$/.test(wanted ?? "0") || version > latest)
    throw new Error(`There is no version ${wanted}. The latest is ${latest}`);

  const present = new Set(names);
  const checkpoint = findCheckpoint(names, version);
  const commits: string[] = [];
  for (let next = (checkpoint?.version ?? -1) + 1; next <= version; next++) {
    if (!present.has(nameOf(next, "json")))
      throw new Error(`Version ${version} cannot be read: commit ${next} is missing from the log`);
    commits.push(join(log, nameOf(next, "json")));
  }
  return {
    version,
    latest,
    checkpoint: checkpoint?.names.map((name) => join(log, name)) ?? [],
    commits,
    summary: present.has(nameOf(version, "crc")) ? join(log, nameOf(version, "crc")) : undefined,
  };
}
