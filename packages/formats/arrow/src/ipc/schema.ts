import { type ArrowField, KINDS, MAX_DEPTH } from "../arrow-field.js";
import { unsupported } from "../errors.js";
import type { FlatTable } from "./flat-table.js";

/** Fields may share their children, so a small schema can stand for any number of them. */
const MAX_FIELDS = 20_000;

const MILLISECONDS = 1;

const integerType = (type: FlatTable): { bits: number; signed: boolean } => ({
  bits: type.number(0, 4),
  signed: type.number(1, 1) !== 0,
});

/** The places and defaults are those of the format's Schema.fbs. */
function parameters(kind: ArrowField["kind"], field: FlatTable): Partial<ArrowField> {
  const type = field.table(3);
  if (!type) return {};
  switch (kind) {
    case "int":
      return integerType(type);
    case "float":
    case "interval":
      return { unit: type.number(0, 2) };
    case "decimal":
      return { precision: type.number(0, 4), scale: type.number(1, 4), bits: type.number(2, 4, 128) };
    case "date":
    case "duration":
      return { unit: type.number(0, 2, MILLISECONDS) };
    case "time":
      return { unit: type.number(0, 2, MILLISECONDS), bits: type.number(1, 4, 32) };
    case "timestamp":
      return { unit: type.number(0, 2), zoned: type.text(1) !== "" };
    case "union":
      return { dense: type.number(0, 2) === 1, typeIds: type.items(1, 4).map((at) => type.bytes.number(at, 4)) };
    case "fixedBinary":
    case "fixedList":
      return { size: type.number(0, 4) };
    default:
      return {};
  }
}

function dictionaryOf(encoding: FlatTable | undefined): ArrowField["dictionary"] {
  const indexes = encoding?.table(1);
  return encoding && { id: encoding.number(0, 8), ...(indexes ? integerType(indexes) : { bits: 32, signed: true }) };
}

export function parseSchema(schema: FlatTable): ArrowField[] {
  if (schema.number(0, 2) !== 0) throw unsupported("is big-endian");
  let count = 0;
  const parse = (field: FlatTable, depth: number): ArrowField => {
    // A map takes two levels here, and one in a table.
    if (depth > 2 * MAX_DEPTH) throw unsupported(`nests its types more than ${MAX_DEPTH} deep`);
    if (++count > MAX_FIELDS) throw unsupported("has more than 10,000 columns and nested fields");
    const kind = KINDS[field.number(2, 1)];
    if (!kind) throw unsupported(`has a column of type number ${field.number(2, 1)}`);
    return {
      name: field.text(0),
      kind,
      ...parameters(kind, field),
      dictionary: dictionaryOf(field.table(4)),
      children: field.tables(5).map((child) => parse(child, depth + 1)),
      extension: field
        .tables(6)
        .find((pair) => pair.text(0) === "ARROW:extension:name")
        ?.text(1),
    };
  };
  return schema.tables(1).map((field) => parse(field, 1));
}
