import type { Request } from "./client.js";
import type { SourceConfig } from "./config.js";
import { Json, withEntry } from "./json.js";
import { endUnlessMore, type Pager, refuse } from "./pager.js";

const SELECT = "Select pageInfo { hasNextPage endCursor } beside the records";

function cursorVariable({ graphql = "", page_param }: SourceConfig): string {
  const [only, ...others] = new Set([...graphql.matchAll(/\bafter\s*:\s*\$(\w+)/g)].map(([, name]) => name));
  return (
    page_param ??
    (others.length === 0 ? only : undefined) ??
    refuse(
      "There are more pages. Give the query one argument such as after: $after, or name its variable as page_param",
    )
  );
}

/** An edge that holds nothing but a node and its cursor stands for the node. */
export function unwrapEdge(record: string): string {
  const edge = Json.parse(record) as Json;
  const node = edge.at("node");
  const isBare = edge.entries.every(([key]) => ["node", "cursor", "__typename"].includes(key));
  return isBare && node?.isObject ? node.text : record;
}

/** Follows a connection forwards, as the GraphQL Cursor Connections Specification lays out. */
export function graphqlPager(config: SourceConfig, url: URL): Pager {
  const { graphql, variables = "{}", paging } = config;
  const asking = (values: string): Request => ({
    url,
    body: `{"query":${JSON.stringify(graphql)},"variables":${values}}`,
    wantsJson: true,
  });
  return {
    first: asking(variables),
    next(position) {
      if (paging === "none") return undefined;
      const { page, recordPath, pages } = position;
      const info = page.json.at(recordPath.replace(/[^.]*$/, "pageInfo"));
      const more = info?.at("hasNextPage")?.text;
      if (pages === 1 && info?.at("hasPreviousPage")?.text === "true")
        return refuse("The answer has records before its first. Ask with first, not last, or set paging: none");
      if (more === "false") return undefined;
      if (more !== "true") {
        const remedy = `${SELECT}, or set paging: none`;
        if (paging === "cursor" || pages > 1 || /\.(edges|nodes)$/.test(recordPath))
          return refuse(`The answer does not say whether more records follow. ${remedy}`);
        return endUnlessMore(position, remedy);
      }
      const cursor = info?.at("endCursor");
      if (!cursor?.isSet) return refuse(`Page ${pages} says that more follow, and gives no cursor. ${SELECT}`);
      return asking(withEntry(variables, cursorVariable(config), cursor.text));
    },
  };
}
