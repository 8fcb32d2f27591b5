import { dirname, sep } from "node:path";
import type { DataType } from "@assayql/core";
import type { DataFile } from "./data-file.js";

export interface Partition {
  name: string;
  type: DataType;
  sqlType: string;
  values: Map<DataFile, string | null>;
}

const KEY_VALUE = /^([^=]+)=(.*)$/s;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The `key=value` folders under the root, and those that the root itself ends in. */
function pairsOf(file: DataFile, root: string): [string, string | null][] {
  const above = root.split(sep);
  const folders = [
    ...above.slice(above.findLastIndex((part) => !KEY_VALUE.test(part)) + 1),
    ...dirname(file.name).split("/"),
  ];
  return folders.flatMap((folder): [string, string | null][] => {
    const [, key, value = ""] = KEY_VALUE.exec(folder) ?? [];
    return key ? [[decoded(key), /^(__HIVE_DEFAULT_PARTITION__|)$/.test(value) ? null : decoded(value)]] : [];
  });
}

const isDate = (text: string): boolean =>
  /^[1-9]\d{3}-\d\d-\d\d$/.test(text) && new Date(Date.parse(text) || 0).toISOString().startsWith(text);

function typeOf(values: string[]): Pick<Partition, "type" | "sqlType"> {
  // A leading zero marks a code, which would lose it as a number.
  if (values.length > 0 && values.every((value) => /^(0|-?[1-9]\d{0,17})$/.test(value)))
    return { type: { kind: "integer" }, sqlType: "BIGINT" };
  return values.length > 0 && values.every(isDate)
    ? { type: { kind: "date" }, sqlType: "DATE" }
    : { type: { kind: "text" }, sqlType: "VARCHAR" };
}

/** Hive partitions as columns. Beside the fields of text files they are text too. */
export function partitionsOf(files: readonly DataFile[], root: string, isText: boolean): Partition[] {
  const byName = new Map<string, Partition>();
  for (const file of files) {
    for (const [name, value] of pairsOf(file, root)) {
      const key = name.toLowerCase();
      if (!byName.has(key)) byName.set(key, { name, ...typeOf([]), values: new Map() });
      byName.get(key)?.values.set(file, value);
    }
  }
  return [...byName.values()].map((partition) =>
    isText ? partition : { ...partition, ...typeOf([...partition.values.values()].filter((value) => value !== null)) },
  );
}
