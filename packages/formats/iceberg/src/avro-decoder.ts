import avro from "avsc";

/** How many more items the bytes being decoded could hold. */
let itemsLeft = 0;

/** The library believes an array's stated length, and a damaged one would use up the memory. */
class CountedItem extends avro.types.LogicalType {
  override _fromValue(value: unknown): unknown {
    if (--itemsLeft < 0) throw new Error("An array is longer than its block");
    return value;
  }
}

/** The library's own refuses a value past 2^53, such as a snapshot's id. */
const BIG_LONG = avro.types.LongType.__with({
  fromBuffer: (bytes: Buffer) => bytes.readBigInt64LE(),
  toBuffer: (value: bigint) => Buffer.from(BigInt64Array.of(value).buffer),
  fromJSON: BigInt,
  toJSON: Number,
  isValid: (value: unknown) => typeof value === "bigint",
  compare: (a: bigint, b: bigint) => Number(a - b),
});

function typeHook(schema: avro.Schema, options: Partial<avro.ForSchemaOptions>): avro.Type | undefined {
  const node = (typeof schema === "string" ? { type: schema } : schema) as Record<string, unknown>;
  const key = node.type === "array" ? "items" : node.type === "map" ? "values" : undefined;
  if (key) node[key] = new CountedItem(node[key] as avro.Schema, options);
  return node.type === "long" ? BIG_LONG : undefined;
}

/** Thousands of manifests share a schema, which is slow to compile. */
let last: { schema: string; type: avro.Type } | undefined;

export function compile(schema: string): avro.Type {
  if (last?.schema !== schema)
    last = { schema, type: avro.Type.forSchema(JSON.parse(schema), { typeHook, wrapUnions: false }) };
  return last.type;
}

/** Takes values off the front of a buffer. */
export class Decoder {
  #offset = 0;

  constructor(private readonly bytes: Buffer) {}

  get isDone(): boolean {
    return this.#offset === this.bytes.length;
  }

  next<T>(type: avro.Type): T {
    itemsLeft = this.bytes.length;
    const { value, offset } = type.decode(this.bytes, this.#offset);
    if (offset <= this.#offset) throw new Error("It is cut short");
    this.#offset = offset;
    return value;
  }
}
