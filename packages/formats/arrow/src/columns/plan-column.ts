import type { ArrowField } from "../arrow-field.js";
import { damaged } from "../errors.js";
import type { Column, Reading } from "./column.js";
import { dictionaryColumn, runEndsColumn } from "./encoded-columns.js";
import { listColumn, structColumn, unionColumn } from "./nested-columns.js";
import { decimalColumn, floatColumn, intColumn } from "./number-columns.js";
import { fixedBinaryColumn, stringColumn, viewColumn } from "./string-columns.js";
import { dateColumn, durationColumn, intervalColumn, timeColumn, timestampColumn } from "./time-columns.js";

/** Reads the values that are not NULL. What is stored for the others may be anything. */
function validValues(field: ArrowField, path: string, reading: Reading): Column {
  const { kind } = field;
  const children = field.children.map((child) =>
    planColumn(child, kind === "struct" || kind === "union" ? `${path}.${child.name}` : path, reading),
  );
  switch (kind) {
    case "null":
      return { type: { kind: "null" }, open: () => () => null };
    case "bool":
      return { type: { kind: "boolean" }, open: (data) => (index) => data.values.bit(data.firstBit + index) };
    case "int":
      if (field.extension !== "arrow.bool8" || field.bits !== 8) return intColumn(field, path);
      return { type: { kind: "boolean" }, open: (data) => (index) => data.values.number(index, 1) !== 0 };
    case "float":
      return floatColumn(field, path);
    case "decimal":
      return decimalColumn(field, path);
    case "date":
      return dateColumn(field, path);
    case "time":
      return timeColumn(field, path, reading);
    case "timestamp":
      return timestampColumn(field, path, reading);
    case "duration":
      return durationColumn(field, path, reading);
    case "interval":
      return intervalColumn(field, path);
    case "utf8":
    case "largeUtf8":
      return stringColumn("text", kind === "utf8" ? 4 : 8, reading);
    case "binary":
    case "largeBinary":
      return stringColumn("binary", kind === "binary" ? 4 : 8, reading);
    case "utf8View":
    case "binaryView":
      return viewColumn(kind === "utf8View" ? "text" : "binary", reading);
    case "fixedBinary":
      return fixedBinaryColumn(field, path, reading);
    case "list":
    case "largeList":
    case "fixedList":
    case "listView":
    case "largeListView":
    case "map":
      return listColumn(field, children, path, reading);
    case "struct":
      return structColumn(field, children, reading);
    case "union":
      return unionColumn(field, children, reading);
    case "runEnds":
      return runEndsColumn(children, path);
  }
}

const withNulls = (column: Column): Column => ({
  type: column.type,
  open(data) {
    const cellAt = column.open(data);
    const { length, validity, firstBit } = data;
    return (index) => {
      if (!(index >= 0 && index < length)) throw damaged("a value lies outside its column");
      return validity && !validity.bit(firstBit + index) ? null : cellAt(index);
    };
  },
});

export function planColumn(field: ArrowField, path: string, reading: Reading): Column {
  const values = withNulls(validValues(field, path, reading));
  return field.dictionary ? withNulls(dictionaryColumn(intColumn(field.dictionary, path), values)) : values;
}
