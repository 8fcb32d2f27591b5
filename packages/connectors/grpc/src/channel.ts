import { readFileSync } from "node:fs";
import { SourceError, withRetries } from "@assayql/core";
import { type ChannelCredentials, Client, credentials, Metadata, type StatusObject, status } from "@grpc/grpc-js";
import type { SourceConfig } from "./config.js";
import { Failure, isTransient, translateFailure } from "./errors.js";
import { findFile } from "./find-file.js";
import type { Procedure } from "./load-method.js";
import { refuse } from "./refuse.js";

const DEADLINE = 600_000;

const OPTIONS = {
  "grpc.max_receive_message_length": 64 * 1024 * 1024,
  "grpc.primary_user_agent": "assay",
  // It would look for settings in DNS.
  "grpc.service_config_disable_resolution": 1,
  // A call fails at once while the channel waits to reconnect, so that wait is shorter than those between attempts.
  "grpc.initial_reconnect_backoff_ms": 100,
  "grpc.use_local_subchannel_pool": 1,
};

/** Gives a promise only when it must be waited for. */
export type OnMessage = (bytes: Buffer) => Promise<void> | undefined;

function credentialsOf(config: SourceConfig, folders: readonly string[]): ChannelCredentials {
  if (config.tls === false) return credentials.createInsecure();
  const [authorities, key, certificate] = [config.ca_file, config.key_file, config.cert_file].map((path) =>
    path === undefined ? null : readFileSync(findFile(path, folders, "file")),
  );
  try {
    return credentials.createSsl(authorities, key, certificate, { rejectUnauthorized: true });
  } catch (error) {
    return refuse(`cert_file and key_file are not a certificate and its key, in PEM: ${(error as Error).message}`);
  }
}

export class Channel {
  readonly #client: Client;
  readonly #metadata = new Metadata();

  constructor(
    private readonly config: SourceConfig,
    folders: readonly string[],
  ) {
    for (const [name, value] of Object.entries(config.metadata ?? {}))
      this.#metadata.set(name, name.endsWith("-bin") ? Buffer.from(value, "base64") : value);
    this.#client = new Client(`dns:${config.connection}`, credentialsOf(config, folders), OPTIONS);
  }

  async call(procedure: Procedure, request: Buffer, onMessage: OnMessage, signal: AbortSignal): Promise<void> {
    try {
      await withRetries(() => this.#once(procedure, request, onMessage, signal), { signal, isTransient });
    } catch (error) {
      if (signal.aborted) throw new SourceError("cancelled", "The call was cancelled");
      throw error instanceof Failure ? translateFailure(error, procedure.name, this.config.connection) : error;
    }
  }

  close(): void {
    this.#client.close();
  }

  /** On the wire, a unary answer is a stream of one message. */
  async #once(procedure: Procedure, request: Buffer, onMessage: OnMessage, signal: AbortSignal): Promise<void> {
    const same = (bytes: Buffer): Buffer => bytes;
    const options = { deadline: Date.now() + (this.config.deadline ?? DEADLINE) };
    const call = this.#client.makeServerStreamRequest(procedure.path, same, same, request, this.#metadata, options);
    const ended = new Promise<StatusObject>((resolve) => call.on("status", resolve));
    call.on("error", () => undefined);
    const cancel = (): void => call.cancel();
    signal.addEventListener("abort", cancel);
    let received = 0;
    try {
      for await (const bytes of call) {
        if (++received > 1 && !procedure.isStream)
          refuse(`${procedure.name} gave a stream, and the .proto file says otherwise`);
        await onMessage(bytes);
      }
    } catch (error) {
      if (!("metadata" in (error as object))) throw error;
    } finally {
      signal.removeEventListener("abort", cancel);
      if (!call.readableEnded) cancel();
    }
    // The messages end in the same way whether or not they are all. Only the status tells.
    const outcome = await ended;
    if (outcome.code !== status.OK) throw new Failure(outcome, received);
    if (received === 0 && !procedure.isStream) refuse(`${procedure.name} ended with no answer`);
  }
}
