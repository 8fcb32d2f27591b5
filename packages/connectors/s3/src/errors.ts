import { SourceError } from "@assayql/core";

interface SdkError extends Error {
  code?: string;
  $metadata?: { httpStatusCode?: number };
}

/** An object is no longer the one that was listed. */
export class Changed extends Error {}

/** A body is not what was announced. */
export class CutShort extends Error {}

export const statusOf = (error: unknown): number | undefined => (error as SdkError).$metadata?.httpStatusCode;

const isDamaged = (error: unknown): boolean =>
  error instanceof CutShort || (error as Error).message.startsWith("Checksum mismatch");

export const isTransient = (error: unknown): boolean =>
  isDamaged(error) ||
  /^(429|50[0234])$/.test(String(statusOf(error))) ||
  /^(TimeoutError|RequestTimeout)$/.test((error as Error).name) ||
  /^(ECONNRESET|ECONNREFUSED|EPIPE|ETIMEDOUT|EAI_AGAIN|ERR_STREAM_PREMATURE_CLOSE)$/.test(
    (error as SdkError).code ?? "",
  );

const LOGIN_PROBLEMS: Record<string, string> = {
  InvalidAccessKeyId: "it does not know the access key",
  SignatureDoesNotMatch: "the secret key is not that of the access key",
  ExpiredToken: "the session token has expired",
  InvalidToken: "the session token is not valid",
  RequestTimeTooSkewed: "this machine's clock is wrong",
};

/** The SDK's error is not kept as the cause, since it can hold the signed request. */
export function translateError(error: unknown, bucket: string, key: string): SourceError {
  const { name, message, code } = error as SdkError;
  if (name === "SourceError") return error as SourceError;
  const [status, url] = [statusOf(error), `s3://${bucket}/${key}`];
  const source = (text: string): SourceError => new SourceError("source", text);
  if (Object.hasOwn(LOGIN_PROBLEMS, name))
    return new SourceError("connection", `S3 refused the credentials: ${LOGIN_PROBLEMS[name]}`);
  if (name === "NoSuchBucket") return source(`There is no bucket ${bucket}`);
  if (name === "InvalidObjectState") return source(`${url} is archived. Restore it first`);
  if (status === 403)
    return source(
      `Access to ${url.replace(/\/$/, "")} is denied. Reading takes s3:GetObject, and a prefix or a glob also s3:ListBucket`,
    );
  if (status === 301 || name === "AuthorizationHeaderMalformed")
    return source(`The bucket ${bucket} is in another region. Give it as region`);
  if (code === "ENOSPC") return source(`There is no room on this machine's disk for ${url}`);
  if (name === "TimeoutError" && code === undefined)
    return new SourceError("timeout", `S3 stayed silent on ${url}. Raise connect_timeout`);
  if (isDamaged(error)) return new SourceError("connection", `${url} kept arriving incomplete or damaged`);
  // Past its first line, the SDK speaks to programmers.
  const said = message.split("\n", 1)[0] || code;
  if (status === undefined) return new SourceError("connection", `${url} cannot be fetched: ${said}`);
  const detail = /^Unknown/.test(name) ? "" : `: ${name}: ${said}`;
  return new SourceError(status >= 429 ? "connection" : "source", `S3 answered HTTP ${status} for ${url}${detail}`);
}
