import type { ArrayData } from "../array-data.js";
import { damaged } from "../errors.js";
import { badType, type CellAt, type Column, firstEndPast } from "./column.js";
import { openChildren } from "./nested-columns.js";

export function dictionaryColumn(indexes: Column, values: Column): Column {
  const opened = new WeakMap<ArrayData, CellAt>();
  return {
    type: values.type,
    open(data) {
      const indexAt = indexes.open(data);
      const { parts, ends } = data.dictionary ?? { parts: [], ends: [] };
      const endAt = (place: number): number => ends[place] ?? 0;
      return (row) => {
        const index = Number(indexAt(row));
        const place = firstEndPast(index, ends.length, endAt);
        const part = parts[place];
        if (!part) throw damaged("a value is not in its dictionary");
        let cellAt = opened.get(part);
        if (!cellAt) {
          cellAt = values.open(part);
          opened.set(part, cellAt);
        }
        return cellAt(index - endAt(place) + part.length);
      };
    },
  };
}

/** Each value once, with the row at which its run ends. */
export function runEndsColumn(children: readonly Column[], path: string): Column {
  const [ends, values] = children;
  if (ends?.type.kind !== "integer" || !values || children.length > 2) throw badType(path);
  return {
    type: values.type,
    open(data) {
      const [endAt, cellAt] = openChildren(children, data) as [CellAt, CellAt];
      const runs = (data.children[0] as ArrayData).length;
      return (row) => cellAt(firstEndPast(row, runs, (run) => Number(endAt(run))));
    },
  };
}
