import { createHash } from "node:crypto";
import { appendFile } from "node:fs/promises";
import type { SourceError } from "@assayql/core";
import type { Request } from "./client.js";
import type { SourceConfig } from "./config.js";
import type { Refusal } from "./faults.js";
import { unwrapEdge } from "./graphql-pager.js";
import { type Page, refuseErrors } from "./page.js";
import { type Pager, type Position, refuse } from "./pager.js";
import { detectRecordPath, recordsAt, toDottedPath } from "./records.js";
import { signOfTotal } from "./signs-of-more.js";

const MOST_PAGES = 10_000;
/** How servers say that there is no page 0. */
const NO_SUCH_PAGE = [400, 404, 416, 422, 500];

export type FetchPage = (request: Request) => Promise<Page>;

const digest = (text: string): string => createHash("sha256").update(text).digest("base64");

const statusOf = (error: unknown): number => ((error as SourceError).cause as Refusal | undefined)?.status ?? 0;

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** To start at 1 where a server starts at 0 would lose a page without a sign. */
async function refuseEarlierPage(before: Request, fetchPage: FetchPage, path: string, first: string[]): Promise<void> {
  const page = await fetchPage({ ...before, expects: NO_SUCH_PAGE }).catch((error) =>
    NO_SUCH_PAGE.includes(statusOf(error)) ? undefined : Promise.reject(error),
  );
  if (!page?.json.at(path)?.isArray) return;
  const records = recordsAt(page.json, path, 0);
  if (records.length > 0 && records.join() !== first.join())
    refuse("Page 0 has other records than page 1, so it is not clear which is the first. Set first_page to 0 or 1");
}

function totalOf({ page, pages }: Position, path: string): number {
  const total = page.json.at(path)?.plain ?? "";
  return /^\d+$/.test(total) ? Number(total) : refuse(`Page ${pages} has no count at ${path}, the total_path`);
}

/** Some servers stop at a depth of their own as if it were the end, and still count the rest. */
function refuseShortfall(pages: Page[], records: number): void {
  const sign = pages.map((page) => signOfTotal(page, records)).find(Boolean);
  const remedy = "Check paging, or if that counts something else, set total_path: none";
  if (sign) refuse(`By ${sign}, the answer is only a part of the records. ${remedy}`);
}

/** Writes every page's records to a file as JSON Lines, and gives a note on them. Anything short of all is an error. */
export async function readPages(
  config: SourceConfig,
  pager: Pager,
  fetchPage: FetchPage,
  file: string,
): Promise<string> {
  const { max_pages = MOST_PAGES } = config;
  const total_path = config.total_path === "none" ? undefined : config.total_path;
  const seeksTotal = config.total_path === undefined && config.paging !== "none";
  const seen = new Set<string>();
  const isRepeat = (text: string): boolean => seen.size === seen.add(digest(text)).size;
  let [recordPath, pages, records] = [config.record_path && toDottedPath(config.record_path), 0, 0];
  let total: number | undefined;
  let lastFilled: Page | undefined;

  for (let request: Request | undefined = pager.first; request; ) {
    if (isRepeat(`${request.url} ${request.body}`)) refuse(`Page ${pages} leads back to a page that has been read`);
    // The empty page that ends a count is not held against the limit.
    if (pages > max_pages) refuse(tooMany(max_pages));
    const page: Page = await fetchPage(request).catch((error) => {
      if (pages === 0 || statusOf(error) !== 404) throw error;
      return refuse(`${error.message} for page ${pages + 1}. If that means the end, set more_path or total_path`);
    });
    refuseErrors(page, recordPath);
    recordPath ??= detectRecordPath(page.json);
    const found = recordsAt(page.json, recordPath, ++pages);
    if (pages > max_pages && found.length > 0) refuse(tooMany(max_pages));
    if (pages === 1 && pager.before) await refuseEarlierPage(pager.before, fetchPage, recordPath, found);

    const isEdges = config.graphql !== undefined && recordPath.endsWith(".edges");
    const lines = (isEdges ? found.map(unwrapEdge) : found).map((record) => `${record}\n`).join("");
    if (found.length > 0 && isRepeat(lines))
      refuse(`Page ${pages} repeats an earlier one. Check page_param, or set more_path or total_path`);
    await appendFile(file, lines, { mode: 0o600 });
    records += found.length;

    const position: Position = { page, recordPath, pages, records, isEmpty: found.length === 0 };
    // Some APIs count only for the first page.
    if (total_path !== undefined && (pages === 1 || page.json.at(total_path)?.isSet))
      total = totalOf(position, total_path);
    request = pager.next({ ...position, total });
    if (found.length > 0) lastFilled = page;
    if (!request && seeksTotal) refuseShortfall([page, lastFilled ?? page], records);
  }
  if (total !== undefined && total !== records)
    refuse(`The pages hold ${counted(records, "record")}, and ${total_path} says ${total.toLocaleString("en")}`);
  return `Read ${counted(records, "record")}${recordPath === "$" ? "" : ` at ${recordPath}`} from ${counted(pages, "page")}`;
}

const tooMany = (limit: number): string =>
  `The records take more than ${counted(limit, "page")}. Raise max_pages, or ask for larger pages`;
