import { type ArrayData, type Dictionary, extend } from "./array-data.js";
import { type ArrowField, KINDS } from "./arrow-field.js";
import { Bytes } from "./bytes.js";
import { damaged, unsupported } from "./errors.js";

// These are the members of apache-arrow's objects that hold the data. Its methods are not used: they turn timestamps
// into doubles, and differ between versions.

interface LibraryType {
  typeId: number;
  children?: LibraryField[] | null;
  bitWidth?: number;
  isSigned?: boolean;
  unit?: number;
  timezone?: string | null;
  precision?: number;
  scale?: number;
  byteWidth?: number;
  listSize?: number;
  mode?: number;
  typeIds?: ArrayLike<number>;
  indices?: LibraryType;
  dictionary?: LibraryType;
}

export interface LibraryField {
  name: string;
  type: LibraryType;
  metadata?: Map<string, string> | null;
}

export interface LibraryData {
  type: LibraryType;
  length: number;
  offset: number;
  nullCount: number;
  nullBitmap?: ArrayBufferView;
  values?: ArrayBufferView;
  valueOffsets?: ArrayBufferView;
  typeIds?: ArrayBufferView;
  variadicBuffers?: ArrayBufferView[];
  children: LibraryData[];
  dictionary?: { data: LibraryData[] };
}

export function toField({ name, type: outer, metadata }: LibraryField): ArrowField {
  const type = outer.dictionary ?? outer;
  const kind = KINDS[type.typeId];
  if (!kind) throw unsupported(`has a column of type number ${type.typeId}`);
  return {
    name: String(name),
    kind,
    children: (type.children ?? []).map(toField),
    bits: type.bitWidth,
    signed: type.isSigned,
    unit: kind === "float" ? type.precision : type.unit,
    zoned: Boolean(type.timezone),
    precision: type.precision,
    scale: type.scale,
    size: type.byteWidth ?? type.listSize,
    dense: type.mode === 1,
    typeIds: Array.from(type.typeIds ?? []),
    extension: metadata?.get("ARROW:extension:name"),
    dictionary: outer.indices && { id: 0, bits: outer.indices.bitWidth ?? 0, signed: outer.indices.isSigned === true },
  };
}

/** The library lets a schema name a type that the data does not have, whose bytes would be misread. */
function expectType({ kind, bits, signed, unit, scale, dictionary }: ArrowField, data: LibraryData): void {
  const own = toField({ name: "", type: data.type });
  const fits =
    own.kind === kind && own.bits === bits && own.signed === signed && own.unit === unit && own.scale === scale;
  if (!fits || own.dictionary?.bits !== dictionary?.bits) throw damaged("a batch does not match its schema");
}

/** A slice has its buffers cut already, apart from those that hold bits. */
export function toArrayData(field: ArrowField, data: LibraryData | undefined): ArrayData {
  if (!data) throw damaged("a batch does not match its schema");
  expectType(field, data);
  const isUnion = field.kind === "union" && !field.dictionary;
  const parts = data.dictionary?.data.map((part) => toArrayData({ ...field, dictionary: undefined }, part));
  return {
    length: data.length,
    firstBit: data.offset,
    validity: isUnion || field.kind === "null" || data.nullCount <= 0 ? undefined : Bytes.of(data.nullBitmap),
    values: Bytes.of(isUnion ? data.typeIds : data.values),
    offsets: Bytes.of(data.valueOffsets),
    heaps: (data.variadicBuffers ?? []).map((heap) => Bytes.of(heap)),
    children: field.dictionary ? [] : field.children.map((child, index) => toArrayData(child, data.children[index])),
    dictionary: parts?.reduce<Dictionary>(extend, { parts: [], ends: [] }),
  };
}
