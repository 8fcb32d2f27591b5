import type { Cell } from "@assayql/core";
import type { Cursor } from "./cursor.js";
import type { Decoder } from "./decoder.js";
import { damaged } from "./errors.js";
import type { Schema } from "./schema.js";

/** The second of each pair holds every value of the first exactly. */
const WIDENINGS = [
  ["int", "long"],
  ["float", "double"],
  ["int", "double"],
  ["enum", "string"],
];

export const branchName = (schema: Schema): string => ("name" in schema ? schema.name : schema.kind);

/** The one branch whose type will do for all, if there is one. */
export function widestBranch(branches: readonly Schema[]): Schema | undefined {
  const values = branches.filter((branch) => branch.kind !== "null");
  if (values.length <= 1) return values[0] ?? { kind: "null" };
  if (values.some((branch) => "logicalType" in branch && branch.logicalType !== undefined)) return undefined;
  const holds = (wide: Schema, narrow: Schema): boolean =>
    wide === narrow || WIDENINGS.some(([from, to]) => from === narrow.kind && to === wide.kind);
  return values.find((wide) => values.every((narrow) => holds(wide, narrow)));
}

/** The type of the widest branch, or else a struct with a field for each branch, of which one is set. */
export function unionDecoder(branches: readonly Schema[], decoders: readonly Decoder[]): Decoder {
  const readBranch = (cursor: Cursor, index: number): Cell => {
    const branch = decoders[index];
    if (!branch) throw damaged("a union's branch is out of range");
    return branch.read(cursor);
  };
  const widest = widestBranch(branches);
  if (widest) {
    return {
      type: () => decoders[branches.indexOf(widest)]?.type() ?? { kind: "null" },
      read: (cursor) => readBranch(cursor, cursor.count()),
    };
  }
  const members = [...branches.keys()].filter((index) => branches[index]?.kind !== "null");
  return {
    type: () => ({
      kind: "struct",
      fields: members.map((index) => ({
        name: branchName(branches[index] as Schema),
        type: (decoders[index] as Decoder).type(),
      })),
    }),
    read(cursor) {
      const chosen = cursor.count();
      const value = readBranch(cursor, chosen);
      cursor.spend(members.length);
      return value === null ? null : members.map((index) => (index === chosen ? value : null));
    },
  };
}
