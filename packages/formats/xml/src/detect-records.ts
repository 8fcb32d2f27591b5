import type { Kind } from "./outline.js";

const RECORD_NAME = /^(row|record|entry|item)$/i;
const LIST_NAME = /(?<![su])s$|list$|data$|set$|^ArrayOf/i;

function isItemOf(item: Kind, list: Kind | undefined): boolean {
  const one = item.name.local.toLowerCase();
  const plurals = [`${one}s`, `${one}es`, one.replace(/y$/, "ies"), `${one}list`, `arrayof${one}`];
  const many = list?.name.local.toLowerCase().replace(/[-_]/g, "") ?? "";
  return many !== one && plurals.some((plural) => plural.replace(/[-_]/g, "") === many);
}

function couldBeRecords(kind: Kind): boolean {
  if (isItemOf(kind, kind.parent)) return true;
  if (kind.isPlain) return kind.repeats && kind.parent?.children.length === 1;
  return kind.repeats || (RECORD_NAME.test(kind.name.local) && kind.parent?.parent !== undefined);
}

const outermost = (kind: Kind): Kind[] =>
  kind.children.flatMap((child) => (couldBeRecords(child) ? [child] : outermost(child)));

/** A file of one order with two lines has the shape of a file of two lines under a heading. */
function loneRecordsAbove(records: Kind): Kind[] {
  const found: Kind[] = [];
  for (let kind = records.parent; kind?.parent?.parent; kind = kind.parent) {
    const hasFields = kind.children.some((child) => child.hasText && !child.repeats && child !== records);
    const isList = LIST_NAME.test(kind.name.local) || kind.path === "/rss/channel";
    if (!isList && kind.parent.children.length === 1 && (hasFields || kind.attributes.length > 0)) found.push(kind);
  }
  return found;
}

export const askForPath = (reason: string, kinds: Kind[]): Error =>
  new Error(
    `${reason}. Set record_path, such as to ${kinds
      .slice(0, 8)
      .map(({ path, count }) => `${path} (${count.toLocaleString("en")})`)
      .join(" or ")}`,
  );

/** Where nothing repeats: one record inside its wrappers, or an empty list. */
function loneRecord(root: Kind): Kind | undefined {
  let kind = root;
  for (let only = kind.children[0]; only && kind.children.length === 1 && !only.hasText; only = kind.children[0])
    kind = only;
  const { children, name } = kind;
  if (children.length === 0 && !kind.hasText)
    return kind === root || kind.isPlain || LIST_NAME.test(name.local) ? undefined : kind;
  const emptyLists = children.filter(
    (child) => LIST_NAME.test(child.name.local) && child.children.length === 0 && !child.hasText,
  );
  const hasFields = kind.hasText || children.some((child) => child.hasText);
  if (hasFields && emptyLists.length === 0 && !LIST_NAME.test(name.local)) return kind;
  const parts = children.filter((child) => child.children.length > 0);
  throw askForPath("No element repeats, so this may be one record or an empty list", [kind, ...parts]);
}

/** Undefined if the document is an empty list. */
export function detectRecords(document: Kind): Kind | undefined {
  const candidates = outermost(document);
  const [first] = candidates;
  if (!first) return loneRecord(document.children[0] as Kind);
  if (candidates.length === 1) candidates.push(...loneRecordsAbove(first));
  if (candidates.length > 1) throw askForPath("Several elements could be the records", candidates);
  return first;
}
