import { type ArrayData, type Batch, type Dictionary, extend } from "../array-data.js";
import type { ArrowField } from "../arrow-field.js";
import { Bytes } from "../bytes.js";
import { damaged, unsupported } from "../errors.js";
import { bodyBuffers } from "./body-buffers.js";
import type { FlatTable } from "./flat-table.js";
import { type ArrowFile, HEADERS, type Message } from "./message.js";

type Slot = "values" | "offsets";

const EMPTY = Bytes.of();

/** The buffers after the one for NULLs. A union's `values` are its type ids, and a list view's are its sizes. */
function slotsOf(field: ArrowField): Slot[] {
  if (field.dictionary) return ["values"];
  switch (field.kind) {
    case "null":
    case "runEnds":
    case "struct":
    case "fixedList":
      return [];
    case "list":
    case "largeList":
    case "map":
      return ["offsets"];
    case "binary":
    case "utf8":
    case "largeBinary":
    case "largeUtf8":
    case "listView":
    case "largeListView":
      return ["offsets", "values"];
    case "union":
      return field.dense ? ["values", "offsets"] : ["values"];
    default:
      return ["values"];
  }
}

/** A batch lists its fields' lengths and buffers flat, in pre-order. */
async function readBatch(
  file: ArrowFile,
  message: Message,
  table: FlatTable,
  fields: readonly ArrowField[],
  dictionaries: ReadonlyMap<number, Dictionary>,
): Promise<Batch> {
  const buffers = (await bodyBuffers(file, message, table)).reverse();
  const [nodes, heapCounts] = [table.items(1, 16).reverse(), table.items(4, 8).reverse()];
  const take = <T>(items: T[]): T => {
    if (items.length === 0) throw damaged("a batch does not match its schema");
    return items.pop() as T;
  };
  const read = (field: ArrowField): ArrayData => {
    const node = take(nodes);
    const [length, nulls] = [table.bytes.number(node, 8), table.bytes.number(node + 8, 8)];
    const kind = field.dictionary ? "int" : field.kind;
    const hasValidity = kind === "union" ? message.hasUnionValidity : kind !== "null" && kind !== "runEnds";
    const bitmap = hasValidity ? take(buffers) : undefined;
    const validity = nulls === 0 ? undefined : bitmap;
    const data: ArrayData = { length, firstBit: 0, validity, values: EMPTY, offsets: EMPTY, heaps: [], children: [] };
    for (const slot of slotsOf(field)) data[slot] = take(buffers);
    if (kind === "utf8View" || kind === "binaryView")
      for (let left = table.bytes.number(take(heapCounts), 8); left > 0; left--) data.heaps.push(take(buffers));
    if (field.dictionary) data.dictionary = dictionaries.get(field.dictionary.id);
    else data.children = field.children.map(read);
    return data;
  };
  const batch = { length: table.number(0, 8), columns: fields.map(read) };
  if (nodes.length + buffers.length > 0) throw damaged("a batch does not match its schema");
  if (batch.length < 0 || batch.columns.some((column) => column.length !== batch.length))
    throw damaged("a batch's columns differ from it in length");
  return batch;
}

const withDescendants = (field: ArrowField): ArrowField[] => [field, ...field.children.flatMap(withDescendants)];

export async function* readBatches(
  file: ArrowFile,
  fields: readonly ArrowField[],
  messages: Iterable<Message>,
): AsyncGenerator<Batch> {
  const encoded = new Map(fields.flatMap(withDescendants).map((field) => [field.dictionary?.id, field]));
  const dictionaries = new Map<number, Dictionary>();
  for (const message of messages) {
    const { kind, header } = message;
    if (kind === HEADERS.batch) yield await readBatch(file, message, header, fields, dictionaries);
    else if (kind === HEADERS.dictionary) {
      const id = header.number(0, 8);
      const field = encoded.get(id);
      if (!field) throw damaged("a dictionary belongs to no column");
      const values = [{ ...field, dictionary: undefined }];
      const { columns } = await readBatch(file, message, header.required(1), values, dictionaries);
      const earlier = header.number(2, 1) === 0 ? undefined : dictionaries.get(id);
      dictionaries.set(id, extend(earlier ?? { parts: [], ends: [] }, columns[0] as ArrayData));
    } else throw unsupported("has a message that is neither a record batch nor a dictionary");
  }
}
