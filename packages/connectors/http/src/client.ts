import type { Readable } from "node:stream";
import { type ConnectContext, SourceError, withRetries } from "@assayql/core";
import type { Dispatcher } from "undici";
import { decode, readUpTo } from "./body.js";
import { isTransient, parseRetryAfter, Refusal, translateFault } from "./faults.js";
import { shown } from "./urls.js";

const ATTEMPTS = 5;
const MOST_REDIRECTS = 10;
const REDIRECTS = [301, 302, 303, 307, 308];
const LONGEST_EXPLANATION = 4096;

export interface Request {
  url: URL;
  /** JSON. With it, the request is a POST. */
  body?: string;
  wantsJson?: boolean;
  /** Statuses that are the answer, and so are not tried again. */
  expects?: readonly number[];
}

export interface Answer {
  /** After any redirects. */
  url: URL;
  header(name: string): string | undefined;
  body: Readable;
}

export class Client {
  private constructor(
    private readonly dispatcher: Dispatcher,
    private readonly origin: string,
    private readonly headers: Record<string, string>,
  ) {}

  static async open(
    origin: string,
    headers: Record<string, string>,
    timeout: number,
    { env }: ConnectContext,
  ): Promise<Client> {
    const { EnvHttpProxyAgent } = await import("undici");
    // Empty text keeps it from reading the process's variables, which need not be the run's.
    const variable = (name: string): string => env[name] ?? env[name.toUpperCase()] ?? "";
    const proxy = (name: string): string => variable(name).replace(/^(?!\w+:\/\/)(?=.)/, "http://");
    const dispatcher = new EnvHttpProxyAgent({
      httpProxy: proxy("http_proxy"),
      httpsProxy: proxy("https_proxy"),
      noProxy: variable("no_proxy"),
      connectTimeout: timeout,
      headersTimeout: timeout,
      bodyTimeout: timeout,
    });
    return new Client(dispatcher, origin, headers);
  }

  /** `read` is called again, from the start, if the body breaks off. */
  send<T>(request: Request, read: (answer: Answer) => Promise<T>, signal: AbortSignal): Promise<T> {
    return withRetries(() => this.#once(request, read, signal), {
      signal,
      attempts: ATTEMPTS,
      isTransient: (error) => isTransient(error) && !request.expects?.includes((error as Refusal).status),
      retryAfter: (error) => (error as Refusal).retryAfter,
    }).catch((error) => {
      throw signal.aborted
        ? new SourceError("cancelled", "The download was cancelled")
        : translateFault(error, request.url);
    });
  }

  close(): Promise<void> {
    return this.dispatcher.destroy();
  }

  async #once<T>(request: Request, read: (answer: Answer) => Promise<T>, signal: AbortSignal): Promise<T> {
    let { url, body } = request;
    // Once a redirect has left the origin, a stranger chooses what is asked for, even back on it.
    let hasLeft = false;
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      hasLeft ||= url.origin !== this.origin;
      const headers = {
        "user-agent": "assay",
        accept: request.wantsJson ? "application/json, */*;q=0.5" : "*/*",
        "accept-encoding": "gzip",
        ...(body !== undefined && { "content-type": "application/json" }),
        ...(hasLeft ? {} : this.headers),
      };
      const [origin, path, method] = [url.origin, url.pathname + url.search, body === undefined ? "GET" : "POST"];
      const response = await this.dispatcher.request({ origin, path, method, headers, body, signal });
      const header = (name: string): string | undefined =>
        [response.headers[name] ?? []].flat().join(", ") || undefined;
      const [status, location] = [response.statusCode, header("location")];
      response.body.on("error", () => undefined);
      try {
        if (REDIRECTS.includes(status) && location !== undefined) {
          if (status === 303) body = undefined;
          url = redirected(url, location, body !== undefined);
          continue;
        }
        const decoded = decode(response.body, header("content-encoding"));
        if (status === 200 || status === 203) return await read({ url, header, body: decoded });
        const said = await readUpTo(decoded, LONGEST_EXPLANATION).then(String, () => "");
        const wait = parseRetryAfter(header("retry-after"), header("date"));
        const isQuotable = said.length <= LONGEST_EXPLANATION && !/html/i.test(header("content-type") ?? "");
        // Whole or not at all: a secret that was cut in two would not be recognised.
        throw new Refusal(status, isQuotable ? said.trim() : "", wait, hasLeft && Object.keys(this.headers).length > 0);
      } finally {
        response.body.destroy();
      }
    }
    throw new SourceError("source", `${shown(request.url)} redirects more than ${MOST_REDIRECTS} times`);
  }
}

function redirected(from: URL, location: string, hasBody: boolean): URL {
  const refuse = (what: string): never => {
    throw new SourceError("source", `${shown(from)} redirects ${what}`);
  };
  const to = URL.canParse(location, from.href) ? new URL(location, from) : undefined;
  if (!to || !/^https?:$/.test(to.protocol)) return refuse("to what is no HTTP URL");
  if (from.protocol === "https:" && to.protocol === "http:") return refuse(`to ${shown(to)}, which is not encrypted`);
  if (hasBody && to.origin !== from.origin) return refuse(`to ${shown(to)}, and a body is not sent to another origin`);
  return to;
}
