import type { Cell, FieldType } from "@assayql/core";
import type { ArrayData } from "../array-data.js";
import type { ArrowField } from "../arrow-field.js";
import { damaged, unsupported } from "../errors.js";
import { badType, type CellAt, type Column, type Reading } from "./column.js";

/** A few bytes can claim a list of any length. */
const MAX_ITEMS_IN_A_ROW = 10_000_000;

function spend(reading: Reading, items: number): void {
  reading.items += items;
  if (reading.items > MAX_ITEMS_IN_A_ROW) throw unsupported("has a row with more than 10,000,000 nested values");
}

const structType = (field: ArrowField, members: readonly Column[]): FieldType => ({
  kind: "struct",
  fields: members.map(({ type }, index) => ({ name: (field.children[index] as ArrowField).name, type })),
});

export function openChildren(members: readonly Column[], data: ArrayData): CellAt[] {
  if (data.children.length !== members.length) throw damaged("a batch does not match its schema");
  return members.map((member, index) => member.open(data.children[index] as ArrayData));
}

function listType(field: ArrowField, { type }: Column, path: string): FieldType {
  if (field.kind !== "map") return { kind: "list", item: type };
  const [key, value, extra] = type.kind === "struct" ? type.fields : [];
  if (!key || !value || extra) throw badType(path);
  return { kind: "map", key: key.type, value: value.type };
}

/** Lists of every layout, and maps, which are lists of pairs. */
export function listColumn(field: ArrowField, children: readonly Column[], path: string, reading: Reading): Column {
  if (children.length !== 1) throw badType(path);
  const { kind, size = -1 } = field;
  const width = kind.startsWith("large") ? 8 : 4;
  const isView = kind.endsWith("View");
  return {
    type: listType(field, children[0] as Column, path),
    open(data) {
      const itemAt = openChildren(children, data)[0] as CellAt;
      const { offsets, values: sizes } = data;
      return (index) => {
        const start = kind === "fixedList" ? index * size : offsets.number(index * width, width);
        let length = size;
        if (isView) length = sizes.number(index * width, width);
        else if (kind !== "fixedList") length = offsets.number((index + 1) * width, width) - start;
        if (length < 0 || start + length > (data.children[0] as ArrayData).length)
          throw damaged("a list lies outside its values");
        spend(reading, length);
        const items: Cell[] = [];
        while (items.length < length) items.push(itemAt(start + items.length));
        return items;
      };
    },
  };
}

export const structColumn = (field: ArrowField, members: readonly Column[], reading: Reading): Column => ({
  type: structType(field, members),
  open(data) {
    const readers = openChildren(members, data);
    return (index) => {
      spend(reading, readers.length);
      return readers.map((cellAt) => cellAt(index));
    };
  },
});

/** A struct with a field for each branch, of which one is set. It is NULL if that one's value is. */
export const unionColumn = (field: ArrowField, branches: readonly Column[], reading: Reading): Column => ({
  type: structType(field, branches),
  open(data) {
    const readers = openChildren(branches, data);
    const ids = field.typeIds?.length ? field.typeIds : [...branches.keys()];
    return (index) => {
      const chosen = ids.indexOf(data.values.number(index, 1));
      const value = readers[chosen]?.(field.dense ? data.offsets.number(index * 4, 4) : index);
      if (value === undefined) throw damaged("a union's type is out of range");
      spend(reading, readers.length);
      return value === null ? null : readers.map((_, branch) => (branch === chosen ? value : null));
    };
  },
});
