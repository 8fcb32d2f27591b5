import { type ReaderOptions, readerOptions } from "@assayql/connector-duckdb";
import { type ObjectOption, option } from "@assayql/core";

const PAGINGS = ["page", "offset", "cursor", "link", "none"] as const;

export interface SourceConfig extends ReaderOptions {
  connection?: string;
  url?: string;
  headers?: Record<string, string>;
  /** The text of a JSON object, as is `variables`. */
  body?: string;
  graphql?: string;
  variables?: string;
  paging?: (typeof PAGINGS)[number];
  page_param?: string;
  first_page?: number;
  next_path?: string;
  more_path?: string;
  total_path?: string;
  max_pages?: number;
  connect_timeout?: number;
}

function parseUrl(text: string): string {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return text;
  throw new Error("it is not a URL. Write it as https://host/path");
}

/** The kinds of paging that each option means something to. */
const USED_BY = {
  page_param: ["page", "offset", "cursor", "graphql"],
  first_page: ["page"],
  next_path: ["cursor", "link"],
  more_path: ["page", "offset", "cursor", "link"],
};

function verify(given: SourceConfig): void {
  const { graphql, paging } = given;
  if ((given.url === undefined) === (given.connection === undefined)) throw new Error("one URL is needed. Give url");
  if (graphql === undefined && given.variables !== undefined) throw new Error("variables are GraphQL's. Give graphql");
  if (graphql !== undefined && given.body !== undefined) throw new Error("graphql is the body. Keep one of them");
  if (graphql !== undefined && paging !== undefined && paging !== "cursor" && paging !== "none")
    throw new Error("GraphQL is paged by its pageInfo. Write paging: cursor or paging: none, or leave it out");
  if (
    graphql !== undefined &&
    /(^|\})\s*(mutation|subscription)\b\s*\w*\s*[({@]/.test(graphql.replace(/^\s*#.*/gm, ""))
  )
    throw new Error("a source only reads. Give a query, with no mutation or subscription");
  if (graphql === undefined && paging === "cursor" && !(given.next_path && given.page_param))
    throw new Error("a cursor must be found and sent back. Give next_path and page_param");
  const kind = graphql === undefined ? (paging ?? "") : "graphql";
  for (const [name, kinds] of Object.entries(USED_BY))
    if (name in given && !kinds.includes(kind)) throw new Error(`${name} is only for paging by ${kinds.join(", ")}`);
  if (kind !== "" && kind !== "none" && given.format !== undefined && given.format !== "json")
    throw new Error(`only JSON can be paged, and not ${given.format}`);
  for (const name of ["connect_timeout", "max_pages"] as const)
    if (given[name] === 0) throw new Error(`${name} is 0. Give more, or leave it out`);
}

const { optional, text } = option;

export const config: ObjectOption<SourceConfig> = option.object(
  {
    url: optional(option.parsed("The URL of a file or an API.", parseUrl)),
    connection: optional(option.parsed("The same as url.", parseUrl)),
    headers: optional(option.headers("Headers, which are sent only to the URL's own origin.")),
    body: optional(option.json("Values to POST as JSON.")),
    graphql: optional(text("A GraphQL query.")),
    variables: optional(option.json("The values of the GraphQL query's variables.")),
    paging: optional(option.oneOf("How the next page is asked for.", PAGINGS)),
    page_param: optional(text("The parameter or variable that takes the page's number, offset or cursor.")),
    first_page: optional(option.count("The number of the first page.")),
    next_path: optional(text("Where a page has the next cursor or link, as a dotted path.")),
    more_path: optional(text("Where a page says whether more follow.")),
    total_path: optional(text("Where a page gives the number of all records, or none.")),
    max_pages: optional(option.count("Needing more pages than this is an error. The default is 10,000.")),
    connect_timeout: optional(option.duration("How long the server may stay silent. The default is 60s.")),
    ...readerOptions,
  },
  verify,
);
