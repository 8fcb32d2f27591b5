import { SourceError } from "@assayql/core";
import { readUpTo, toText } from "./body.js";
import type { Answer } from "./client.js";
import { Json } from "./json.js";
import { shown } from "./urls.js";

export const LARGEST_PAGE = 64 * 1024 * 1024;

export interface Page extends Omit<Answer, "body"> {
  json: Json;
  size: number;
}

export async function readPage({ body, ...answer }: Answer, encoding: string | undefined): Promise<Page> {
  const bytes = await readUpTo(body, LARGEST_PAGE);
  if (bytes.length > LARGEST_PAGE)
    throw new SourceError("source", `A page of ${shown(answer.url)} is larger than 64 MiB, which is the limit`);
  const type = answer.header("content-type");
  const json = Json.parse(toText(bytes, type, encoding) ?? "");
  if (json) return { ...answer, json, size: bytes.length };
  throw new SourceError(
    "source",
    `The answer of ${shown(answer.url)} is not valid JSON. Its type is ${type ?? "not given"}`,
  );
}

/** GraphQL, and many a REST API, answers 200 with a part of the data and the reasons why the rest is missing. */
export function refuseErrors({ json, url }: Page, recordPath: string | undefined): void {
  for (const key of ["errors", "error"]) {
    const found = json.at(key);
    if (!found?.isSet || found.text === "0" || json.at(recordPath ?? "\0") === found) continue;
    const said = (found.isArray ? found.items : [found]).slice(0, 3).map((each) => (each.at("message") ?? each).plain);
    throw new SourceError("source", `${shown(url)} answered with ${key === "error" ? "an error" : key}`, {
      data: said.join("; "),
    });
  }
}
