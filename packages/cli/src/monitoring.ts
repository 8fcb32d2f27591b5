// What the commands of the monitor package share. It is loaded only when one of them runs.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Engine, Rules, SurveyOptions } from "@assayql/core";
import type { ProfiledTable, TableError } from "@assayql/monitor";
import type { Store } from "@assayql/store";
import { type Command, InvalidArgumentError } from "commander";
import { engineOf, runOptionsOf, storeOf } from "./assemble.js";
import { EXIT, usageError } from "./exit.js";
import { addLimits, type CommonFlags, parseCount, type SelectionFlags } from "./flags.js";
import { interruptibly } from "./interrupt.js";
import { printError } from "./output/print.js";
import { ProgressLine } from "./output/progress-line.js";

export interface SurveyFlags extends CommonFlags, Pick<SelectionFlags, "timeout" | "memoryLimit"> {
  table?: string;
  sample?: number;
  force?: true;
}

function parseSample(text: string): number {
  if (parseCount(text) === 0) throw new InvalidArgumentError("Give a number of rows above 0.");
  return parseCount(text);
}

export const addProfileFlags = (command: Command): Command =>
  addLimits(command)
    .option("--table <table>", "only this table")
    .option("--sample <n>", "measure this many rows of each table, picked at random", parseSample)
    .option("--no-store", "record nothing");

type Monitor = typeof import("@assayql/monitor");

/** Does the work with a progress line and Ctrl-C, and with the store that is in this folder unless a flag names one. */
export async function withMonitor<T>(
  source: string | undefined,
  flags: SurveyFlags,
  folder: Rules["folder"],
  work: (monitor: Monitor, engine: Engine, options: SurveyOptions & { store: Store; record: boolean }) => Promise<T>,
): Promise<{ value: T; interruptCode?: number }> {
  const { table, sample } = flags;
  const options = { ...runOptionsOf(flags), source, table, sample, record: flags.store !== false };
  const monitor = await import("@assayql/monitor");
  const store = storeOf(flags, folder);
  const progress = process.stderr.isTTY && process.env.TERM !== "dumb" ? new ProgressLine() : undefined;
  return interruptibly((signal) =>
    work(monitor, engineOf(flags), { ...options, store, signal, onProgress: progress?.update }),
  ).finally(() => {
    progress?.clear();
    return store.close();
  });
}

/** Prints what could not be read or recorded, and returns the exit code for it. */
export function reportFaults(errors: TableError[], tables: ProfiledTable[] = []): number {
  const faults = [
    ...errors.map(({ source, table, message }) => `${table || source} could not be read. ${message}`),
    ...tables.flatMap(({ table, evidence }) =>
      evidence?.recorded === false ? [`The profile of ${table} was not recorded. ${evidence.error}`] : [],
    ),
  ];
  for (const fault of faults) printError(fault);
  return faults.length > 0 ? EXIT.error : 0;
}

export function refuseToOverwrite(file: string, { force }: { force?: true }): void {
  if (existsSync(file) && !force) throw usageError(`${file} exists already`, "Add --force to overwrite it.");
}

/** A file may appear while the data is read, so the system is asked to refuse it too. */
export function writeRuleFile(file: string, text: string, { force }: { force?: true }): void {
  refuseToOverwrite(file, { force });
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text, { flag: force ? "w" : "wx" });
}
