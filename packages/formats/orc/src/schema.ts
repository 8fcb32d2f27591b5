import { damaged, unsupported } from "./errors.js";
import type { Message } from "./message.js";

/** In the order of their numbers in the format. */
const KINDS = [
  "boolean",
  "byte",
  "short",
  "int",
  "long",
  "float",
  "double",
  "string",
  "binary",
  "timestamp",
  "list",
  "map",
  "struct",
  "union",
  "decimal",
  "date",
  "varchar",
  "char",
  "instant",
  "geometry",
  "geography",
] as const;

const MAX_DEPTH = 64;

const ACID_COLUMNS = "operation,originaltransaction,bucket,rowid,currenttransaction,row";

export interface OrcType {
  /** Its column in each stripe. */
  id: number;
  kind: (typeof KINDS)[number];
  /** Its name in its parent, and its dotted path. */
  name: string;
  path: string;
  children: OrcType[];
  /** Zero in files from Hive 0.11, whose decimals had no fixed precision or scale. */
  precision: number;
  scale: number;
}

/** The footer lists the types in pre-order, so a list that does not cannot be a tree. */
export function parseSchema(types: readonly Message[]): OrcType {
  let next = 0;
  const parse = (id: number, name: string, path: string, depth: number): OrcType => {
    const type = types[id];
    if (!type || id !== next++) throw damaged("its types do not form a tree");
    if (depth > MAX_DEPTH) throw unsupported(`nests its types more than ${MAX_DEPTH} deep`);
    const kind = KINDS[type.number(1)];
    if (!kind) throw unsupported(`has a column of type number ${type.number(1)}`);
    const [ids, names] = [type.numbers(2), type.texts(3)];
    const expected = { list: 1, map: 2, struct: names.length, union: ids.length }[kind as string] ?? 0;
    if (ids.length !== expected) throw damaged("its types do not form a tree");
    const children = ids.map((child, index) => {
      const childName = kind === "struct" ? (names[index] as string) : `field${index}`;
      const childPath = kind === "list" || kind === "map" ? path : id === 0 ? childName : `${path}.${childName}`;
      return parse(child, childName, childPath, depth + 1);
    });
    return { id, kind, name, path, children, precision: type.number(5), scale: type.number(6) };
  };
  const root = parse(0, "value", "value", 0);
  if (next !== types.length) throw damaged("its types do not form a tree");
  // Such a file holds inserts and deletes, which make a table only together with the folders around it.
  if (root.children.map((child) => child.name.toLowerCase()).join() === ACID_COLUMNS)
    throw unsupported("is part of a Hive ACID table");
  return root;
}
