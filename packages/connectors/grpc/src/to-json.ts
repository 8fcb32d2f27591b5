import type { Field, Type } from "protobufjs";
import protobuf from "protobufjs/minimal.js";
import { decode } from "./decode.js";
import { enumOf, isWrapper, type Message, messageTypeOf, wellKnownName } from "./fields.js";

/** From the year 1 to 9999, in seconds. */
const [EARLIEST, LATEST] = [-62_135_596_800, 253_402_300_799];

const fractionOf = (nanos: number): string => `.${String(nanos).padStart(9, "0")}`.replace(/\.?0*$/, "");

function timestamp({ seconds, nanos }: Message): string {
  const [whole, part] = [Number(String(seconds)), nanos as number];
  // Text that is no time fails the checks on it, where an error would stop all the others.
  if (whole < EARLIEST || whole > LATEST || part < 0 || part > 999_999_999) return `"${seconds}s ${nanos}ns"`;
  return `"${new Date(whole * 1000).toISOString().slice(0, 19)}${fractionOf(part)}Z"`;
}

function duration({ seconds, nanos }: Message): string {
  const total = BigInt(String(seconds)) * 1_000_000_000n + BigInt(nanos as number);
  const size = total < 0 ? -total : total;
  return `${total < 0 ? "-" : ""}${size / 1_000_000_000n}${fractionOf(Number(size % 1_000_000_000n))}`;
}

/** The fewest digits that are this 32-bit float, so that 0.1 is not above 0.1. */
function shortest(value: number): number {
  for (let digits = 6; digits < 10; digits++) {
    const near = Number(value.toPrecision(digits));
    if (Math.fround(near) === value) return near;
  }
  return value;
}

function any(type: Type, message: Message): string {
  const name = String(message.type_url).replace(/.*\//, "");
  const packed = name === "" ? null : type.root.lookup(`.${name}`);
  const bytes = Buffer.from(message.value as Uint8Array);
  const value =
    packed && "fields" in packed
      ? toJson(
          packed as Type,
          decode(packed as Type, bytes, () => undefined),
        )
      : `"${bytes.toString("base64")}"`;
  return `{"type":${JSON.stringify(name)},"value":${value}}`;
}

function valueJson(field: Field, value: unknown): string {
  const [type, choices] = [messageTypeOf(field), enumOf(field)];
  if (type) return value ? toJson(type, value as Message) : "null";
  if (choices && wellKnownName(choices) === "NullValue") return "null";
  if (choices) return `"${choices.valuesById[value as number] ?? value}"`;
  if (field.type === "string") return JSON.stringify(value);
  if (field.type === "bytes") return `"${Buffer.from(value as Uint8Array).toString("base64")}"`;
  if (typeof value === "number" && !Number.isFinite(value)) return `"${value}"`;
  return String(field.type === "float" ? shortest(value as number) : value);
}

/** The library keeps a 64-bit key as its eight bytes. */
function keyText(field: Field, key: string): string {
  const { keyType } = field as Field & { keyType: string };
  return keyType.endsWith("64") && key.length === 8
    ? String(protobuf.util.longFromHash(key, /^(u|f)/.test(keyType)))
    : key;
}

function fieldJson(field: Field, message: Message): string {
  const value = message[field.name];
  if (field.repeated) return `[${(value as unknown[]).map((item) => valueJson(field, item)).join(",")}]`;
  if (field.map) {
    const entries = Object.entries(value as Message);
    return `{${entries.map(([key, item]) => `${JSON.stringify(keyText(field, key))}:${valueJson(field, item)}`).join(",")}}`;
  }
  if (Object.hasOwn(message, field.name)) return valueJson(field, value);
  // Where a field cannot be absent, a zero is not sent, and is still a zero.
  return field.hasPresence || messageTypeOf(field) ? "null" : valueJson(field, field.typeDefault);
}

const recordJson = (type: Type, message: Message): string =>
  `{${type.fieldsArray.map((field) => `"${field.name}":${fieldJson(field, message)}`).join(",")}}`;

function toJson(type: Type, message: Message): string {
  const known = wellKnownName(type);
  if (known === undefined) return recordJson(type, message);
  if (known === "Timestamp") return timestamp(message);
  if (known === "Duration") return duration(message);
  if (known === "Any") return any(type, message);
  if (known === "Value") {
    const kind = type.fieldsArray.find(({ name }) => Object.hasOwn(message, name));
    return kind ? fieldJson(kind, message) : "null";
  }
  const [only] = type.fieldsArray as [Field];
  if (isWrapper(known)) return valueJson(only, message.value);
  return /^(Struct|ListValue|FieldMask)$/.test(known) ? fieldJson(only, message) : recordJson(type, message);
}

/** A Struct's keys are its columns. */
export const rowJson = (type: Type, message: Message): string =>
  wellKnownName(type) === "Struct" ? toJson(type, message) : recordJson(type, message);
