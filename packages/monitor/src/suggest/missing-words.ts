import { type Engine, parseRules, type SurveyOptions } from "@assayql/core";
import { type MeasuredTable, measureTables } from "../profile/measure-tables.js";
import { writeList } from "./write-check.js";

/**
 * A file that writes NA among its numbers means no value by it. Where the file is named by its path alone, it is
 * profiled again with such words as NULL, which gives the source and the checks that its owner would write.
 */
export async function withMissingWords(
  engine: Engine,
  table: MeasuredTable,
  { file, folder, ...options }: SurveyOptions & { now: Date; file: string; folder: string },
): Promise<MeasuredTable> {
  const { columns } = table.profile;
  const words = [...new Set(columns.flatMap((column) => column.placeholders ?? []))].filter(Boolean).sort();
  const { yaml } = table.writeSource(folder, "SOURCE");
  const isPathAlone = !yaml.startsWith("{") && !yaml.includes("://") && Object.keys(table.ref).length === 0;
  if (words.length === 0 || !isPathAlone || columns.some(({ withheld }) => withheld === "masked")) return table;

  const rules = parseRules(`source: {path: ${yaml}, null_values: ${writeList(words)}}`, { file });
  const { now, sample, timeout, signal, onProgress } = options;
  const [again] = (await measureTables(engine, rules, { now, sample, timeout, signal, onProgress })).tables;
  if (!again) return table;
  const note = "null_values lists what stood among numbers or dates. It counts as no value in every column.";
  return { ...again, profile: { ...again.profile, notes: [...again.profile.notes, note] } };
}
