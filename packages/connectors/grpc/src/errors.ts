import { SourceError } from "@assayql/core";
import type { StatusObject } from "@grpc/grpc-js";

const NAMES =
  "OK CANCELLED UNKNOWN INVALID_ARGUMENT DEADLINE_EXCEEDED NOT_FOUND ALREADY_EXISTS PERMISSION_DENIED RESOURCE_EXHAUSTED FAILED_PRECONDITION ABORTED OUT_OF_RANGE UNIMPLEMENTED INTERNAL UNAVAILABLE DATA_LOSS UNAUTHENTICATED".split(
    " ",
  );

const ADVICE: Record<string, string> = {
  UNAUTHENTICATED: ". The credentials in metadata are missing or wrong",
  PERMISSION_DENIED: ". The credentials lack permission",
  UNIMPLEMENTED: ". The server does not have this method",
};

/** A call that did not end well. */
export class Failure extends Error {
  readonly status: string;

  constructor(
    { code, details }: Pick<StatusObject, "code" | "details">,
    readonly received: number,
  ) {
    super(details);
    this.status = NAMES[code] ?? `status ${code}`;
  }
}

const TLS_FAULT = /certificate|SSL routines|altnames|TLS connection/i;

/** After a message, a second call would give it twice. */
export const isTransient = (error: unknown): boolean =>
  error instanceof Failure && error.status === "UNAVAILABLE" && error.received === 0 && !TLS_FAULT.test(error.message);

export function translateFailure({ status, message, received }: Failure, method: string, address: string): SourceError {
  const after = received > 0 ? ` after ${received.toLocaleString("en")} of its messages` : "";
  if (status === "DEADLINE_EXCEEDED") return new SourceError("timeout", `${method} timed out${after}. Raise deadline`);
  if (status === "UNAVAILABLE" && /^(No connection established|Name resolution failed)/.test(message)) {
    const reason = message.replace(
      /^No connection established\. Last error: |\s*(\(\d{4}-.*|Resolution note:.*)$/gs,
      "",
    );
    const hint = /wrong version|packet length|before secure TLS/.test(reason)
      ? ". If the server has no TLS, set tls: false"
      : "";
    return new SourceError("connection", `Cannot connect to ${address}: ${reason.trim().replace(/\.$/, "")}${hint}`);
  }
  if (/^Received message (larger|that decompresses)/.test(message))
    return new SourceError("source", `A message of ${method} is larger than 64 MiB, which is the limit`);
  const kind = status === "UNAVAILABLE" || status === "UNAUTHENTICATED" ? "connection" : "source";
  // The server's words may quote a row.
  return new SourceError(kind, `${method} failed with ${status}${after}${ADVICE[status] ?? ""}`, {
    data: message || undefined,
  });
}
