import { createWriteStream } from "node:fs";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { SourceError, withRetries } from "@assayql/core";
import type { S3 } from "@aws-sdk/client-s3";
import { Changed, CutShort, isTransient, statusOf, translateError } from "./errors.js";

export interface StoredObject {
  key: string;
  size: number;
  etag: string | undefined;
}

const ATTEMPTS = 5;

/** Some services quote an ETag in one answer and not in another. */
const isSameTag = (a: string, b: string): boolean => a.replace(/^W\/|"/g, "") === b.replace(/^W\/|"/g, "");

/** The three requests that reading takes. */
export class Bucket {
  constructor(
    private readonly client: S3,
    readonly name: string,
  ) {}

  /** The answer has no body, so a refusal does not say whether the key, the bucket or the login is at fault. */
  head(key: string, signal: AbortSignal): Promise<StoredObject | "missing" | "refused"> {
    return this.#attempt(key, signal, async () => {
      try {
        const found = await this.client.headObject({ Bucket: this.name, Key: key }, { abortSignal: signal });
        return { key, size: Number(found.ContentLength), etag: found.ETag };
      } catch (error) {
        if (statusOf(error) === 404) return "missing";
        if (statusOf(error) === 400 || statusOf(error) === 403) return "refused";
        throw error;
      }
    });
  }

  async *list(prefix: string, isDeep: boolean, signal: AbortSignal): AsyncIterable<StoredObject> {
    // XML cannot hold every character that a key can.
    const request = {
      Bucket: this.name,
      Prefix: prefix,
      Delimiter: isDeep ? undefined : "/",
      EncodingType: "url" as const,
    };
    const tokens = new Set<string>();
    for (let token: string | undefined; ; ) {
      const page = await this.#attempt(prefix, signal, () =>
        this.client.listObjectsV2({ ...request, ContinuationToken: token }, { abortSignal: signal }),
      );
      for (const { Key = "", Size, ETag } of page.Contents ?? []) {
        const key = page.EncodingType === "url" ? decodeURIComponent(Key.replaceAll("+", " ")) : Key;
        yield { key, size: Number(Size), etag: ETag };
      }
      if (page.IsTruncated === false) return;
      token = page.NextContinuationToken;
      if (!token || tokens.has(token))
        throw new SourceError("source", `The listing of s3://${this.name}/${prefix} breaks off before its end`);
      tokens.add(token);
    }
  }

  /** `onBytes` takes how many have arrived, which falls back to 0 when an attempt fails. */
  download(object: StoredObject, path: string, onBytes: (done: number) => void, signal: AbortSignal): Promise<void> {
    const { key, size, etag } = object;
    return this.#attempt(key, signal, async () => {
      const answer = await this.client
        .getObject({ Bucket: this.name, Key: key, IfMatch: etag }, { abortSignal: signal })
        .catch((error) =>
          Promise.reject(statusOf(error) === 412 || statusOf(error) === 404 ? new Changed(key) : error),
        );
      const body = answer.Body as Readable;
      // Not every service heeds If-Match.
      if (etag && answer.ETag && !isSameTag(etag, answer.ETag)) {
        body.destroy();
        throw new Changed(key);
      }
      let done = 0;
      async function* count(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
        for await (const chunk of chunks) {
          done += chunk.length;
          onBytes(done);
          yield chunk;
        }
      }
      await pipeline(body, count, createWriteStream(path, { mode: 0o600 }), { signal });
      if (done !== size) throw new CutShort(key);
    });
  }

  close(): void {
    this.client.destroy();
  }

  #attempt<T>(key: string, signal: AbortSignal, work: () => Promise<T>): Promise<T> {
    return withRetries(work, { signal, isTransient, attempts: ATTEMPTS }).catch((error) => {
      if (signal.aborted) throw new SourceError("cancelled", "The download was cancelled");
      throw error instanceof Changed ? error : translateError(error, this.name, key);
    });
  }
}
