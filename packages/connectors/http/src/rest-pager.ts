import type { Request } from "./client.js";
import type { SourceConfig } from "./config.js";
import { Json, withEntry } from "./json.js";
import { endUnlessMore, type Pager, type Position, refuse } from "./pager.js";
import { nextLink, shown, withParameter } from "./urls.js";

/** `value` is JSON. A POST takes it in its body, unless the URL has the parameter. */
function asking(first: Request, name: string, value: string): Request {
  if (first.body !== undefined && !first.url.searchParams.has(name))
    return { ...first, body: withEntry(first.body, name, value) };
  return { ...first, url: withParameter(first.url, name, (Json.parse(value) as Json).plain) };
}

/** The page or the offset that the source itself asks for. */
function givenStart({ url, body = "{}" }: Request, name: string): number | undefined {
  const given = url.searchParams.get(name) ?? Json.parse(body)?.at(name)?.plain;
  if (given === undefined) return undefined;
  return /^\d{1,15}$/.test(given) ? Number(given) : refuse(`The source's own ${name} is not a whole number`);
}

/** Undefined if the source names no place where pages say so. */
function saysMore({ more_path }: SourceConfig, { page, pages }: Position): boolean | undefined {
  if (more_path === undefined) return undefined;
  const found = page.json.at(more_path) ?? refuse(`Page ${pages} has nothing at ${more_path}, the more_path`);
  return found.isSet && !/^(0|false)$/i.test(found.plain);
}

/** A short page is no end: servers shorten pages to limits of their own, and filter them after they are cut. */
function byNumber(config: SourceConfig, first: Request, kind: "page" | "offset"): Pager {
  const name = config.page_param ?? kind;
  const stated = config.first_page ?? givenStart(first, name);
  const start = stated ?? (kind === "page" ? 1 : 0);
  return {
    first: asking(first, name, String(start)),
    before: kind === "page" && stated === undefined ? asking(first, name, "0") : undefined,
    next(position) {
      const { pages, records, isEmpty, total } = position;
      const more = saysMore(config, position) ?? (total === undefined ? undefined : records < total && !isEmpty);
      if (more ?? !isEmpty) return asking(first, name, String(start + (kind === "page" ? pages : records)));
      return undefined;
    },
  };
}

/** The cursor or link in the body. Many APIs leave it out on the last page, which a misspelt path looks like. */
function onward(config: SourceConfig, position: Position, path: string): Json | undefined {
  const [found, more] = [position.page.json.at(path), saysMore(config, position)];
  if (more === false) return undefined;
  if (found?.isSet && (found.isObject || found.isArray))
    return refuse(`What is at ${path}, the next_path, is not one value`);
  if (found?.isSet) return found;
  if (more) return refuse(`Page ${position.pages} says that more follow, and has nothing at ${path}, the next_path`);
  return found || position.pages > 1
    ? undefined
    : endUnlessMore(position, `It has nothing at ${path}. Check next_path`);
}

function byLink(config: SourceConfig, first: Request, position: Position): Request | undefined {
  const { page, pages } = position;
  const inHeader = (): string | undefined => {
    const [link, more] = [nextLink(page.header("link")), saysMore(config, position)];
    if (link !== undefined) return more === false ? undefined : link;
    if (more) return refuse(`Page ${pages} says that more follow, and has no next link`);
    if (more === false || pages > 1) return undefined;
    return endUnlessMore(position, "Set paging and its options, or paging: none to check this part alone");
  };
  const link = config.next_path === undefined ? inHeader() : onward(config, position, config.next_path)?.plain;
  if (link === undefined) return undefined;
  const url = URL.canParse(link, page.url.href)
    ? new URL(link, page.url)
    : refuse(`Page ${pages} has a link that is no URL`);
  // Without the headers, a server may answer with fewer records and no error.
  if (url.origin !== first.url.origin && url.origin !== page.url.origin)
    return refuse(`Page ${pages} links to ${shown(url)}, another origin, which is not followed`);
  return { ...first, url };
}

export function restPager(config: SourceConfig, first: Request): Pager {
  const { paging = "link", page_param = "", next_path = "" } = config;
  if (paging === "page" || paging === "offset") return byNumber(config, first, paging);
  if (paging === "link") return { first, next: (position) => byLink(config, first, position) };
  return {
    first,
    next(position) {
      const cursor = paging === "cursor" ? onward(config, position, next_path) : undefined;
      return cursor && asking(first, page_param, cursor.text);
    },
  };
}
