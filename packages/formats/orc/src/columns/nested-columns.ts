import type { Cell, FieldType } from "@assayql/core";
import { count } from "../encodings/whole.js";
import { damaged, unsupported } from "../errors.js";
import type { OrcType } from "../schema.js";
import type { Stripe } from "../stripe.js";
import type { Column, NextCell } from "./column.js";

/** A few bytes can claim a list of any length. */
const MAX_ITEMS_IN_A_ROW = 10_000_000;

function spend(stripe: Stripe, items: number): void {
  stripe.items += items;
  if (stripe.items > MAX_ITEMS_IN_A_ROW) throw unsupported("has a row with more than 10,000,000 nested values");
}

const structType = (type: OrcType, members: readonly Column[]): FieldType => ({
  kind: "struct",
  fields: members.map((member, index) => ({ name: (type.children[index] as OrcType).name, type: member.type })),
});

function lists(stripe: Stripe, type: OrcType, nextItem: NextCell): NextCell {
  const lengths = stripe.integers(type, "length", "unsigned");
  return () => {
    const length = count(lengths.next());
    spend(stripe, length);
    const items: Cell[] = [];
    while (items.length < length) items.push(nextItem());
    return items;
  };
}

function tuples(stripe: Stripe, members: readonly Column[]): NextCell {
  const readers = members.map((member) => member.open(stripe));
  return () => {
    spend(stripe, readers.length);
    return readers.map((next) => next());
  };
}

export const listColumn = (type: OrcType, item: Column): Column => ({
  type: { kind: "list", item: item.type },
  open: (stripe) => lists(stripe, type, item.open(stripe)),
});

export const mapColumn = (type: OrcType, key: Column, value: Column): Column => ({
  type: { kind: "map", key: key.type, value: value.type },
  open: (stripe) => lists(stripe, type, tuples(stripe, [key, value])),
});

export const structColumn = (type: OrcType, members: readonly Column[]): Column => ({
  type: structType(type, members),
  open: (stripe) => tuples(stripe, members),
});

/** A struct with a field for each branch, of which one is set. It is NULL if that one's value is. */
export const unionColumn = (type: OrcType, branches: readonly Column[]): Column => ({
  type: structType(type, branches),
  open(stripe) {
    const tags = stripe.byteRuns(type, "data");
    const readers = branches.map((branch) => branch.open(stripe));
    return () => {
      const tag = tags.next();
      const value = readers[tag]?.();
      if (value === undefined) throw damaged("a union's tag is out of range");
      spend(stripe, readers.length);
      return value === null ? null : readers.map((_, index) => (index === tag ? value : null));
    };
  },
});
