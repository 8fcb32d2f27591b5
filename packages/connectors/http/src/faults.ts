import { STATUS_CODES } from "node:http";
import { SourceError } from "@assayql/core";
import { shown } from "./urls.js";

/** In milliseconds. To come back sooner than the server asks would not be to honour it. */
const LONGEST_WAIT = 60_000;

/** An answer that is not the data. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly said: string,
    readonly retryAfter: number | undefined,
    readonly lostHeaders: boolean,
  ) {
    super(`HTTP ${status} ${STATUS_CODES[status] ?? ""}`.trim());
  }
}

/** In milliseconds, from seconds or a date. A date is by the server's clock. */
export function parseRetryAfter(header = "", date = ""): number | undefined {
  const now = Date.parse(date) || Date.now();
  const wait = /^\d+(\.\d+)?$/.test(header) ? Number(header) * 1000 : Date.parse(header) - now;
  return wait > 0 ? wait : undefined;
}

/** undici gives no code where a connection closes between two chunks. */
const codeOf = (error: unknown): string =>
  /Invalid EOF state/.test((error as Error).message) ? "UND_ERR_SOCKET" : String((error as NodeJS.ErrnoException).code);

const CUT_SHORT = /^(UND_ERR_SOCKET|UND_ERR_RES_CONTENT_LENGTH_MISMATCH|Z_BUF_ERROR|ECONNRESET)$/;
const SILENT = /^UND_ERR_(CONNECT|HEADERS|BODY)_TIMEOUT$/;

export function isTransient(error: unknown): boolean {
  if (!(error instanceof Refusal))
    return [CUT_SHORT, SILENT, /^(ECONNREFUSED|EPIPE|ETIMEDOUT|EAI_AGAIN)$/].some((codes) => codes.test(codeOf(error)));
  const { status, retryAfter } = error;
  // Some APIs, GitHub's among them, limit the rate with 403.
  if (retryAfter !== undefined)
    return retryAfter <= LONGEST_WAIT && (status >= 500 || [403, 408, 429].includes(status));
  return [408, 429, 500, 502, 503, 504].includes(status);
}

function adviceOn({ status, retryAfter = 0, lostHeaders }: Refusal): string {
  if (retryAfter > LONGEST_WAIT) return `, and asked for a wait of ${Math.ceil(retryAfter / 1000)}s. The limit is 60s`;
  if (status !== 401 && status !== 403) return "";
  return lostHeaders
    ? ". It redirects to another origin, which is not sent the headers"
    : ". The credentials are missing or wrong, or lack permission";
}

export function translateFault(error: unknown, url: URL): SourceError {
  const { name, message } = error as Error;
  if (name === "SourceError") return error as SourceError;
  if (error instanceof Refusal) {
    const kind = error.status === 401 || error.status === 429 || error.status >= 500 ? "connection" : "source";
    const details = { data: error.said || undefined, cause: error };
    return new SourceError(kind, `${shown(url)} answered ${message}${adviceOn(error)}`, details);
  }
  const code = codeOf(error);
  if (SILENT.test(code)) return new SourceError("timeout", `${shown(url)} stayed silent. Raise connect_timeout`);
  if (CUT_SHORT.test(code)) return new SourceError("connection", `The answer of ${shown(url)} was cut short`);
  return new SourceError("connection", `${shown(url)} cannot be fetched: ${message || code}`);
}
