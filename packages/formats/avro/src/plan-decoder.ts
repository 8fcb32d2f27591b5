import type { Cell } from "@assayql/core";
import type { Cursor } from "./cursor.js";
import { type Decoder, decoder } from "./decoder.js";
import { damaged, unsupported } from "./errors.js";
import { scalarDecoder } from "./scalar-decoders.js";
import type { RecordSchema, Schema } from "./schema.js";
import { branchName, unionDecoder, widestBranch } from "./union-decoder.js";

const MAX_DEPTH = 64;

/** A short schema that uses its named types many times can stand for any number of fields. */
const MAX_DECODERS = 50_000;

/** Where in the schema a decoder is. */
interface Place {
  path: string;
  depth: number;
  within: readonly RecordSchema[];
}

export interface Plan {
  root: Decoder;
  /** If so, its type is final only once every record has been read. */
  isRecursive: boolean;
  notes: Set<string>;
}

export function planDecoder(rootSchema: Schema): Plan {
  const notes = new Set<string>();
  let [count, isRecursive] = [0, false];

  const inside = (place: Place, name?: string): Place => ({
    ...place,
    path: name === undefined ? place.path : place.path === "" ? name : `${place.path}.${name}`,
    depth: place.depth + 1,
  });

  function record(schema: RecordSchema, outer: Place): Decoder {
    const place = { ...outer, within: [...outer.within, schema] };
    const members = schema.fields.map(({ name, schema }) => ({ name, decoder: plan(schema, inside(place, name)) }));
    return {
      type: () => ({ kind: "struct", fields: members.map(({ name, decoder }) => ({ name, type: decoder.type() })) }),
      read(cursor) {
        cursor.spend(members.length);
        return members.map((member) => member.decoder.read(cursor));
      },
    };
  }

  /** A table's type cannot hold itself, so a record inside itself is unrolled as far as the data goes. */
  function unrolled(schema: RecordSchema, place: Place): Decoder {
    isRecursive = true;
    let reached: Decoder | undefined;
    return {
      type: () => reached?.type() ?? { kind: "null" },
      read(cursor) {
        reached ??= record(schema, place);
        return reached.read(cursor);
      },
    };
  }

  function plan(schema: Schema, place: Place): Decoder {
    if (place.depth > MAX_DEPTH) throw unsupported(`nests its values more than ${MAX_DEPTH} deep`);
    if (++count > MAX_DECODERS) throw unsupported("has more than 10,000 columns and nested fields");
    switch (schema.kind) {
      case "record":
        return place.within.includes(schema) ? unrolled(schema, place) : record(schema, place);
      case "enum":
        return decoder({ kind: "text" }, (cursor) => {
          const symbol = schema.symbols[cursor.count()];
          if (symbol === undefined) throw damaged("an enum's symbol is out of range");
          return symbol;
        });
      case "array": {
        const item = plan(schema.item, inside(place));
        return { type: () => ({ kind: "list", item: item.type() }), read: (cursor) => cursor.repeated(item.read) };
      }
      case "map": {
        const value = plan(schema.item, inside(place));
        const entry = (cursor: Cursor): Cell => [cursor.text(), value.read(cursor)];
        return {
          type: () => ({ kind: "map", key: { kind: "text" }, value: value.type() }),
          read: (cursor) => cursor.repeated(entry),
        };
      }
      case "union": {
        const isStruct = widestBranch(schema.branches) === undefined;
        const decoders = schema.branches.map((each) => plan(each, isStruct ? inside(place, branchName(each)) : place));
        return unionDecoder(schema.branches, decoders);
      }
      default: {
        const loss = `The times in ${place.path || "value"} have nanoseconds, and are read to the microsecond`;
        return scalarDecoder(schema, () => notes.add(loss));
      }
    }
  }

  const root = plan(rootSchema, { path: "", depth: 0, within: [] });
  return { root, isRecursive, notes };
}
