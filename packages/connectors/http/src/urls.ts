import type { FileRequest } from "@assayql/connector-duckdb";
import { SourceError } from "@assayql/core";

const CREDENTIAL = /auth|token|key|secret|session|pass|sig|credential|jwt|^(appid|code)$/i;
/** To mask the `name` of `sort_key=name` would spoil every message and sample. */
const SHORTEST_SECRET = 8;

/** For messages: no login, and no query string. */
export const shown = (url: URL): string => url.origin + url.pathname;

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

const parameters = (url: URL): string[] => url.search.slice(1).split("&").filter(Boolean);

/** As they are written, since a `+` may be either a space or itself. */
export const secretsOf = (url: URL): string[] =>
  parameters(url).flatMap((pair) => {
    const [, name = "", value = ""] = /^([^=]*)=(.*)$/.exec(pair) ?? [];
    return CREDENTIAL.test(name) && value.length >= SHORTEST_SECRET ? [value] : [];
  });

/** The other parameters keep their spelling, which `searchParams` would change. */
export function withParameter(url: URL, name: string, value: string): URL {
  const others = parameters(url).filter((pair) => !new URLSearchParams(pair).has(name));
  const changed = new URL(url);
  changed.search = [...others, `${encodeURIComponent(name)}=${encodeURIComponent(value)}`].join("&");
  return changed;
}

function under(base: URL, folder: string, name: string): URL {
  const url = URL.canParse(name, base.origin) ? new URL(name, base.origin + folder) : undefined;
  if (url?.origin !== base.origin || !url.pathname.startsWith(folder))
    throw new SourceError("source", `${name.replace(/\?.*/s, "")} does not lie under ${base.origin}${folder}`);
  const inherited = parameters(base).filter((pair) => !url.searchParams.has(decoded(pair.replace(/=.*/, ""))));
  url.search = [...inherited, ...parameters(url)].join("&");
  return url;
}

/** A `path` lies under the source's URL, and a file in SQL beside it. Both take its query string along. */
export function resolveUrl(own: URL, { path, file }: FileRequest): URL {
  const url = path === undefined ? own : under(own, own.pathname.replace(/\/?$/, "/"), path);
  return file === undefined ? url : under(url, url.pathname.replace(/[^/]*$/, ""), file);
}

/** The target of `rel="next"` in a Link header (RFC 8288). A target or a quoted value may hold a comma. */
export function nextLink(header: string | undefined): string | undefined {
  for (const [, target, rest = ""] of header?.matchAll(/<([^>]*)>((?:"(?:[^"\\]|\\.)*"|[^,"])*)/g) ?? []) {
    const relation = [...rest.matchAll(/;\s*([^\s=;]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]*))/g)].find(
      ([, name]) => name?.toLowerCase() === "rel",
    );
    if (/(^|[\s'])next([\s']|$)/i.test(relation?.[2] ?? relation?.[3] ?? "")) return target;
  }
  return undefined;
}
