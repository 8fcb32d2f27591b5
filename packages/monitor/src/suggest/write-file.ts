import { type TableRef, writeRuleText } from "@assayql/core";
import type { Draft } from "./draft.js";
import { writeCheck } from "./write-check.js";

export interface DraftSuite {
  name: string;
  /** The source's name in the file. */
  source: string;
  ref: TableRef;
  notes: string[];
  drafts: Draft[];
}

/** The checks for which a list of columns means their combination. */
const ON_COMBINATIONS = new Set(["unique_combination", "referential_integrity"]);

const WIDTH = 110;

/** A comment stays one line, whatever the names in it hold. */
export const comment = (text: string): string => `# ${text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, " ")}`;

/** Drafts that say the same of different columns become one, as long as it fits a line. */
function merge(drafts: Draft[]): Draft[] {
  const groups = new Map<unknown, Draft[]>();
  for (const draft of drafts) {
    const stands = draft.columns.length !== 1 || ON_COMBINATIONS.has(draft.type) || draft.leftOut;
    const key = stands ? draft : `${draft.reason} ${writeCheck({ ...draft, columns: ["any"] })}`;
    const group = groups.get(key) ?? [];
    const last = group.at(-1);
    const joined = last && { ...last, columns: [...last.columns, ...draft.columns] };
    groups.set(
      key,
      joined && (writeCheck(joined)?.length ?? WIDTH) < WIDTH ? group.with(-1, joined) : [...group, draft],
    );
  }
  return [...groups.values()].flat();
}

/** Breaks a long item after its commas, and never inside quotes. */
function folded(item: string): string[] {
  const lines: string[] = [];
  for (const piece of item.match(/(?:"(?:[^"\\]|\\.)*"|'[^']*'|[^,])+,?/g) ?? []) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + piece.length <= WIDTH + 2) lines[lines.length - 1] = last + piece;
    else lines.push(last === undefined ? piece : `   ${piece}`);
  }
  return lines;
}

function checkLines(drafts: Draft[]): string[] {
  return drafts.flatMap((draft, index) => {
    const { reason, leftOut, type } = draft;
    const previous = drafts[index - 1];
    const isSaid = previous?.reason === reason && !previous.leftOut && !leftOut;
    const said = isSaid
      ? []
      : [...(previous && previous.type !== type ? [""] : []), comment(leftOut ? `${reason} ${leftOut}` : reason)];
    return [...said, ...folded(`- ${writeCheck(draft)}`).map((line) => (leftOut ? `# ${line}` : line))];
  });
}

export function refLines(ref: TableRef): string[] | undefined {
  // SQL may hold {{ table }}, which means the same in the new file.
  const write = (key: string, text: string): string | undefined =>
    key === "query"
      ? writeRuleText(text.replace(/\{\{\s*table\s*\}\}/g, "__assay_table__"))?.replaceAll(
          "__assay_table__",
          "{{ table }}",
        )
      : writeRuleText(text);
  const entries = Object.entries(ref).flatMap(([key, text]) =>
    typeof text === "string" ? [[key, write(key, text)]] : [],
  );
  return entries.some(([, yaml]) => yaml === undefined) ? undefined : entries.map(([key, yaml]) => `${key}: ${yaml}`);
}

const indent = (lines: string[]): string[] => lines.map((line) => line && `  ${line}`);

/** `sources` gives each one's YAML by name. For a trial, each draft is an item of its own, so that results follow them. */
export function writeFile(
  header: string[],
  sources: Map<string, string>,
  suites: DraftSuite[],
  isTrial = false,
): string {
  const body = ({ name, source, ref, notes, drafts }: DraftSuite): string[] => [
    `name: ${writeRuleText(name)}`,
    ...(sources.size > 1 ? [`source: ${source}`] : []),
    ...(refLines(ref) ?? []),
    ...notes.map(comment),
    "checks:",
    ...indent(checkLines(isTrial ? drafts : merge(drafts))),
  ];
  const places =
    sources.size > 1
      ? ["sources:", ...indent([...sources].map(([name, yaml]) => `${name}: ${yaml}`))]
      : [`source: ${[...sources.values()][0]}`];
  const listed = suites.flatMap((suite, index) => {
    const [first, ...rest] = body(suite);
    return [...(index > 0 ? [""] : []), ...indent([`- ${first}`, ...indent(rest)])];
  });
  const [only] = suites;
  const rest = only && suites.length === 1 && sources.size === 1 ? body(only) : ["", "suites:", ...listed];
  return `${[...header.map(comment), "", ...places, ...rest].join("\n")}\n`;
}
