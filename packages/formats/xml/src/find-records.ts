import { askForPath } from "./detect-records.js";
import type { Kind } from "./outline.js";

const isNamed = ({ name, label }: Kind, step: string): boolean =>
  step === label || step === `${name.prefix}:${name.local}` || (label === name.local && step.endsWith(`:${label}`));

function endsWith(kind: Kind | undefined, steps: string[], isAbsolute: boolean): boolean {
  const step = steps.at(-1);
  if (step === undefined) return !isAbsolute || !kind?.parent;
  return kind !== undefined && isNamed(kind, step) && endsWith(kind.parent, steps.slice(0, -1), isAbsolute);
}

/** The elements at `/orders/order`, `orders.order` or `order`. Undefined if their list is there, and is empty. */
export function findRecords(document: Kind, recordPath: string): Kind | undefined {
  const all = document.descendants();
  const isAbsolute = /^\/[^/]/.test(recordPath);
  const at = (steps: string[]): Kind[] => all.filter((kind) => endsWith(kind, steps, isAbsolute));
  const split = (separator: string): string[] => recordPath.split(separator).filter((step) => step !== "");
  const steps = recordPath.includes("/") || at([recordPath]).length > 0 ? split("/") : split(".");
  if (steps.length === 0 || /[[\]*@]/.test(recordPath))
    throw new Error("record_path takes the names of elements, such as orders/order, and no other XPath");

  const matches = at(steps);
  const isInside = ({ parent }: Kind): boolean =>
    parent !== undefined && (matches.includes(parent) || isInside(parent));
  const outer = matches.filter((kind) => !isInside(kind));
  if (outer.length > 1) throw askForPath(`${recordPath} is in several places`, outer);
  if (outer[0]) return outer[0];

  // A slip in the path must not pass for an empty table.
  const lists = steps.length > 1 ? at(steps.slice(0, -1)) : all;
  const holdsData = (kind: Kind): boolean => kind.repeats || kind.hasText || kind.attributes.length > 0;
  if (lists.length > 0 && !lists.some((list) => list.descendants().some(holdsData))) return undefined;
  const likely = all.filter((kind) => !kind.isPlain || kind.repeats);
  throw askForPath(
    `There is no element ${recordPath}`,
    (likely.length > 0 ? likely : all).toSorted((a, b) => b.count - a.count),
  );
}
