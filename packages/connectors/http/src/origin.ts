import { mkdtemp } from "node:fs/promises";
import { join } from "node:path";
import type { FileOrigin, FileRequest, LocalFiles, OriginContext } from "@assayql/connector-duckdb";
import { type Answer, Client, type Request } from "./client.js";
import type { SourceConfig } from "./config.js";
import { asPage, type Download, download, lastPart, safeName } from "./download.js";
import { graphqlPager } from "./graphql-pager.js";
import { type Page, readPage } from "./page.js";
import { type Pager, refuse } from "./pager.js";
import { readPages } from "./read-pages.js";
import { restPager } from "./rest-pager.js";
import { signInHeaders } from "./signs-of-more.js";
import { decoded, resolveUrl, secretsOf, shown } from "./urls.js";

const CONNECT_TIMEOUT = 60_000;

/** The source's own options describe the answers, and have been applied to them. */
const AS_RECORDS = { format: undefined, encoding: undefined, record_path: undefined };

const UNMARKED_END = "The server gave no length, so a download that was cut short would look whole";

function asFile({ path, url, header, size }: Download, config: SourceConfig): LocalFiles {
  const sign = config.paging === "none" ? undefined : signInHeaders(header);
  if (sign) refuse(`By ${sign}, ${shown(url)} has more pages, and only JSON of up to 64 MiB a page can be paged`);
  const isFramed = size === 0 || header("content-length") || header("transfer-encoding") || header("content-encoding");
  return { path, notes: isFramed ? [] : [UNMARKED_END] };
}

export class HttpOrigin implements FileOrigin {
  readonly #url: URL;
  readonly #headers: Record<string, string>;
  #client: Promise<Client> | undefined;

  constructor(
    private readonly config: SourceConfig,
    private readonly context: OriginContext,
  ) {
    this.#url = new URL(config.url ?? config.connection ?? "");
    const { username, password } = this.#url;
    const login = Buffer.from(`${decoded(username)}:${decoded(password)}`).toString("base64");
    // A user with no password is a token.
    if (username || password) for (const secret of [login, password || username]) context.addSecret(secret);
    this.#headers = { ...((username || password) && { authorization: `Basic ${login}` }), ...config.headers };
  }

  async fetch(request: FileRequest, signal: AbortSignal): Promise<LocalFiles> {
    const { context } = this;
    const url = resolveUrl(this.#url, request);
    for (const secret of secretsOf(url)) context.addSecret(secret);
    const timeout = this.config.connect_timeout ?? CONNECT_TIMEOUT;
    this.#client ??= Client.open(url.origin, this.#headers, timeout, context);
    const client = await this.#client;
    // A file that SQL names is not asked for as the source's own records are.
    const config: SourceConfig = request.file === undefined ? this.config : {};
    const { graphql, paging, body, format = "json" } = config;
    const folder = await mkdtemp(join(context.scratch, "http-"));

    if (graphql !== undefined) return this.#records(client, config, graphqlPager(config, url), folder, signal);
    const first = { url, body, wantsJson: true };
    if ((paging ?? "none") !== "none" || config.total_path !== undefined)
      return this.#records(client, config, restPager(config, first), folder, signal);

    const save = (given: Answer): Promise<Download> => download(url, given, folder, context.onTransfer);
    const file = await client.send({ url, body }, save, signal);
    const page = await asPage(file, config.encoding);
    if (!page || format !== "json") return asFile(file, config);
    return this.#records(client, config, restPager(config, { url, body }), folder, signal, page);
  }

  async close(): Promise<void> {
    await (await this.#client?.catch(() => undefined))?.close();
  }

  async #records(
    client: Client,
    config: SourceConfig,
    pager: Pager,
    folder: string,
    signal: AbortSignal,
    firstPage?: Page,
  ): Promise<LocalFiles> {
    let done = firstPage?.size ?? 0;
    const fetchPage = async (request: Request): Promise<Page> => {
      if (firstPage && request === pager.first) return firstPage;
      const page = await client.send(request, (answer) => readPage(answer, config.encoding), signal);
      done += page.size;
      this.context.onTransfer?.(done, undefined);
      return page;
    };
    const name = safeName(lastPart(pager.first.url)).replace(/\.json$/i, "");
    const path = join(await mkdtemp(join(folder, "records-")), `${name}.jsonl`);
    return { path, options: AS_RECORDS, notes: [await readPages(config, pager, fetchPage, path)] };
  }
}
