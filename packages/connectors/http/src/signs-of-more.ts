import type { Page } from "./page.js";
import { envelope } from "./records.js";
import { nextLink } from "./urls.js";

// Each is matched against a path in lower case, without its `_` and `-`.
const ONWARD =
  /(^|\.)(next\w*(\.\w+)?|\w*next(cursor|token|page|url|link)\w*|cursor|after|continu\w+|pagetoken|scrollid|(has|is)?more\w*|hasnext\w*|istruncated|lastevaluatedkey\.\w+)$/;
const FINISHED = /(^|\.)(done|islast\w*|last)$/;
const TOTAL = /(^|\.)(total(count|results|records|items|size|elements|entries|rows|hits)?(\.value)?|count|numfound)$/;
const PAGES = /(^|\.)(totalpages|pagecount|pages|lastpage|numpages)$/;

const folded = (path: string): string => path.toLowerCase().replace(/[_-]/g, "");

export function signInHeaders(header: Page["header"]): string | undefined {
  if (nextLink(header("link")) !== undefined) return "its Link header";
  const name = ["x-next-page", "x-next-cursor", "x-ms-continuation"].find(header);
  return name && `its ${name} header`;
}

/** What in a page counts more records than have come. */
export function signOfTotal({ json, header }: Page, records: number): string | undefined {
  const name = ["x-total-count", "x-total", "x-wp-total"].find((each) => Number(header(each)) > records);
  if (name) return `its ${name} header`;
  return [...envelope(json)].find(([path, value]) => TOTAL.test(folded(path)) && Number(value.plain) > records)?.[0];
}

/** What in a page, which is about to be taken for the last, says that it is not. */
export function signOfMore(page: Page, pages: number): string | undefined {
  for (const [path, value] of envelope(page.json)) {
    if (value.isArray) {
      const isLinks = /(^|\.)_?links$/.test(path);
      if (isLinks && value.items.some((link) => link.at("rel")?.plain === "next")) return path;
      continue;
    }
    const name = folded(path);
    if (ONWARD.test(name) && value.isSet && value.plain !== "0") return path;
    if (FINISHED.test(name) && value.text === "false") return path;
    if (PAGES.test(name) && Number(value.plain) > pages) return path;
  }
  return signInHeaders(page.header);
}
