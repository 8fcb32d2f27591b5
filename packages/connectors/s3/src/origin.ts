import { createHash } from "node:crypto";
import { mkdtemp, rm } from "node:fs/promises";
import { join } from "node:path";
import type { FileOrigin, FileRequest, LocalFiles, OriginContext } from "@assayql/connector-duckdb";
import { SourceError } from "@assayql/core";
import { Bucket, type StoredObject } from "./bucket.js";
import { Cache } from "./cache.js";
import { createClient } from "./client.js";
import { placeOf, type SourceConfig } from "./config.js";
import { Changed } from "./errors.js";
import { findObjects, resolvePath } from "./find-objects.js";
import { isGlob } from "./glob.js";
import { localFolder } from "./local-names.js";
import { mirror, type Transfer } from "./mirror.js";
import { homeOf, resolveSettings } from "./settings.js";

const CONNECTIONS = 8;
const CACHE_SIZE = 5e9;
const LISTINGS = 3;

function fingerprintOf(objects: readonly StoredObject[]): string | undefined {
  if (!objects.every(({ etag }) => etag)) return undefined;
  return objects.reduce((hash, object) => hash.update(JSON.stringify(object)), createHash("sha256")).digest("hex");
}

/** Of a folder, the reader leaves out what looks like no data, such as `.log` files. A glob has asked for them. */
function asGlob(folder: string, glob: string): Pick<LocalFiles, "path" | "name"> {
  const parts = glob.split("/").filter((part) => !part.includes("="));
  const name = parts.map((part) => part.replace(/[-_. ]*[*?[].*|\.\w+$/s, "")).findLast(Boolean);
  return { path: isGlob(folder) ? folder : join(folder, "**", `*${/\.\w{1,10}$/.exec(glob)?.[0] ?? ""}`), name };
}

export class S3Origin implements FileOrigin {
  #opening: Promise<Transfer> | undefined;
  readonly #notes: string[] = [];

  constructor(
    private readonly config: SourceConfig,
    private readonly context: OriginContext,
  ) {}

  async fetch(request: FileRequest, signal: AbortSignal): Promise<LocalFiles> {
    this.#opening ??= this.#open();
    const transfer = await this.#opening;
    const { bucket } = transfer;
    const path = await resolvePath(bucket, placeOf(this.config).path, request, signal);
    for (let listing = 1; ; listing++) {
      const root = join(await mkdtemp(join(this.context.scratch, "s3-")), bucket.name);
      try {
        return await this.#copy(path, root, transfer, signal);
      } catch (error) {
        await rm(root, { recursive: true, force: true });
        if (!(error instanceof Changed)) throw error;
        if (listing === LISTINGS)
          throw new SourceError("source", `s3://${bucket.name}/${error.message} kept changing while it was downloaded`);
      }
    }
  }

  async close(): Promise<void> {
    const transfer = await this.#opening?.catch(() => undefined);
    transfer?.bucket.close();
    await transfer?.cache?.trim();
  }

  /** All of one listing, or nothing: files from before and after a rewrite would be no table that ever existed. */
  async #copy(path: string, root: string, transfer: Transfer, signal: AbortSignal): Promise<LocalFiles> {
    const { objects, folder } = await findObjects(transfer.bucket, path, signal);
    const names = await mirror(objects, root, transfer, signal);
    const renamed = names.filter((name, index) => name !== objects[index]?.key).length;
    const note = `${renamed} of the keys cannot be a path here, so results show another name for their files`;
    const local = join(root, folder === undefined ? (names[0] as string) : localFolder(folder));
    return {
      ...(folder !== undefined && isGlob(path) ? asGlob(local, path) : { path: local }),
      fingerprint: fingerprintOf(objects),
      notes: renamed > 0 ? [...this.#notes, note] : this.#notes,
    };
  }

  async #open(): Promise<Transfer> {
    const { config, context } = this;
    const settings = await resolveSettings(config, context.env);
    const bucket = new Bucket(await createClient(config, settings, context), placeOf(config).bucket);
    const cache = await this.#openCache(`${settings.endpoint ?? settings.region}/${bucket.name}`);
    return { bucket, cache, connections: config.max_connections ?? CONNECTIONS, onTransfer: context.onTransfer };
  }

  async #openCache(place: string): Promise<Cache | undefined> {
    const [{ cache_size = CACHE_SIZE }, { env }] = [this.config, this.context];
    if (cache_size === 0) return undefined;
    const folder = join(env.XDG_CACHE_HOME || join(homeOf(env), ".cache"), "assay", "s3");
    return Cache.open(folder, cache_size, place).catch((error: Error) => {
      this.#notes.push(`Downloads are not cached, since ${folder} cannot be used: ${error.message}`);
      return undefined;
    });
  }
}
