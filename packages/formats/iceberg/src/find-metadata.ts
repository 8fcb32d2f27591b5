import { existsSync } from "node:fs";
import { readdir, readFile, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { damaged } from "./errors.js";
import { readMetadata } from "./metadata.js";

/** `v3.metadata.json` from a table without a catalog, or `00003-<uuid>.metadata.json` from one with. */
const NAME = /^(?:v(\d+)|(\d+)-[^.]+)(?:\.gz)?\.metadata\.json(?:\.gz)?$/;
const HINT = "version-hint.text";

const versionOf = (name: string): number => {
  const [, plain, numbered] = NAME.exec(name) ?? [];
  return Number(plain ?? numbered);
};

const undecided = (reason: string): Error =>
  new Error(`${reason}. Only the catalog knows which is current: give the path of that metadata file`);

/** A table that is dropped and made again leaves two series of files, and the longer may be the old one. */
async function refuseTwoTables(folder: string, names: string[], chosen: string): Promise<void> {
  const twins = names.filter((name, at) =>
    [names[at - 1], names[at + 1]].some((next) => versionOf(next ?? "") === versionOf(name)),
  );
  const tables = new Set<string | undefined>();
  for (const name of twins.length > 0 ? [...twins, chosen] : [])
    tables.add((await readMetadata(join(folder, name)))["table-uuid"]);
  if (tables.size > 1) throw undecided("The folder holds the metadata of several tables");
}

async function newestIn(folder: string): Promise<string> {
  const names = (await readdir(folder)).filter((name) => NAME.test(name)).sort((a, b) => versionOf(a) - versionOf(b));
  const last = names.at(-1);
  if (!last) throw new Error("This is not an Iceberg table's folder, since it has no numbered metadata.json");
  const newest = names.filter((name) => versionOf(name) === versionOf(last));

  if (existsSync(join(folder, HINT))) {
    const hint = (await readFile(join(folder, HINT), "utf8")).trim();
    const hinted = names.filter((name) =>
      /^\d+$/.test(hint) ? versionOf(name) === Number(hint) : name === hint || name.startsWith(`${hint}.`),
    );
    // Without a catalog, a file is committed by being there, and the hint is written after it.
    const isCommitted = last.startsWith("v") && !(Number(hint) > versionOf(last));
    if (!isCommitted) {
      const [first] = hinted;
      if (!first) throw damaged(`the metadata that ${HINT} names is missing`);
      if (!newest.includes(first)) throw undecided(`${HINT} names ${first}, but ${last} is newer`);
      if (hinted.length === 1) return first;
    }
  }
  if (newest.length > 1) throw undecided(`${newest.join(" and ")} have the same version`);
  await refuseTwoTables(folder, names, last);
  return last;
}

/** `path` is a table's folder, or one of its metadata files. */
export async function findMetadata(path: string): Promise<{ root: string; file: string }> {
  const isFolder = (await stat(path)).isDirectory();
  const folder = !isFolder ? dirname(path) : existsSync(join(path, "metadata")) ? join(path, "metadata") : path;
  return {
    root: basename(folder) === "metadata" ? dirname(folder) : folder,
    file: isFolder ? join(folder, await newestIn(folder)) : path,
  };
}
