import { writeRuleText } from "@assayql/core";
import type { MeasuredTable } from "../profile/measure-tables.js";
import { snakeCase } from "../profile/names.js";
import { draftTable } from "./draft-table.js";
import { writeCheck } from "./write-check.js";
import { type DraftSuite, refLines } from "./write-file.js";

export interface DraftFile {
  /** Each source's YAML, by its name in the file. */
  sources: Map<string, string>;
  secrets: Record<string, string>;
  suites: (DraftSuite & { table: MeasuredTable })[];
  /** What the file cannot hold, for its header. */
  remarks: string[];
}

const UNWRITABLE = "a rule cannot hold its name";

function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let copy = 2; isTaken(name); copy++) name = `${wanted}_${copy}`;
  return name;
}

export function draftSuites(tables: MeasuredTable[], folder: string): DraftFile {
  const file: DraftFile = { sources: new Map(), secrets: {}, suites: [], remarks: [] };
  const names = new Map<string, string>();
  const sourceOf = (table: MeasuredTable): string => {
    const written = JSON.stringify(table.writeSource(folder, "SOURCE"));
    if (!names.has(written)) {
      const name = freeName(/^[A-Za-z]\w*$/.test(table.source) ? table.source : "source", (each) =>
        file.sources.has(each),
      );
      const { yaml, secrets } = table.writeSource(folder, names.size === 0 ? "SOURCE" : `SOURCE${names.size + 1}`);
      names.set(written, name);
      file.sources.set(name, yaml);
      Object.assign(file.secrets, secrets);
    }
    return names.get(written) as string;
  };

  for (const table of tables) {
    const { profile, ref } = table;
    if (!refLines(ref)) {
      file.remarks.push(`Table ${profile.table} is left out: ${UNWRITABLE}.`);
      continue;
    }
    const all = draftTable(profile);
    const drafts = all.filter((draft) => writeCheck(draft) !== undefined);
    const lost = new Set(all.filter((draft) => !drafts.includes(draft)).flatMap((draft) => draft.columns));
    const notes = [...profile.notes, ...[...lost].map((name) => `Checks on ${name} are left out: ${UNWRITABLE}.`)];
    const wanted = writeRuleText(profile.table) === undefined ? snakeCase(profile.table) : profile.table;
    const name = freeName(wanted || "table", (each) => file.suites.some((suite) => suite.name === each));
    file.suites.push({ name, source: sourceOf(table), ref, notes, drafts, table });
  }
  return file;
}
