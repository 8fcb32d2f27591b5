import { SourceError } from "@assayql/core";
import type { Request } from "./client.js";
import type { Page } from "./page.js";
import { signOfMore } from "./signs-of-more.js";

/** How far the reading is. */
export interface Position {
  page: Page;
  recordPath: string;
  /** Both count this page's. */
  pages: number;
  records: number;
  isEmpty: boolean;
  /** The number of all records, as last given at `total_path`. */
  total?: number;
}

export interface Pager {
  first: Request;
  /** The page before the first, where the numbers may start at 0. */
  before?: Request;
  /** Undefined after the last page. */
  next(position: Position): Request | undefined;
}

export const refuse = (message: string): never => {
  throw new SourceError("source", message);
};

/** For an end that nothing has announced. A first page must never pass for the whole. */
export function endUnlessMore({ page, pages }: Position, remedy: string): undefined {
  const sign = signOfMore(page, pages);
  return sign === undefined ? undefined : refuse(`By ${sign}, the answer is only a part of the records. ${remedy}`);
}
