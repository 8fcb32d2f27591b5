import { isUtf8 } from "node:buffer";
import type { Field, Type } from "protobufjs";
import protobuf from "protobufjs/minimal.js";
import { enumOf, type Message, messageTypeOf } from "./fields.js";
import { refuse } from "./refuse.js";

const [VARINT, FIXED_64, DELIMITED, GROUP, FIXED_32] = [0, 1, 2, 3, 5];
const DEEPEST = 64;

function wireTypeOf(type: string): number {
  if (/^(double|s?fixed64)$/.test(type)) return FIXED_64;
  if (/^(float|s?fixed32)$/.test(type)) return FIXED_32;
  return /^(bool|[us]?int(32|64))$/.test(type) ? VARINT : DELIMITED;
}

/** What may stand at one number of a message. */
interface Slot {
  name: string;
  wireType: number;
  isRepeated: boolean;
  isText: boolean;
  inner?: () => Layout;
}

type Layout = Map<number, Slot>;

const layouts = new WeakMap<Type, Layout>();

const scalarSlot = (name: string, type: string): Slot => ({
  name,
  wireType: wireTypeOf(type),
  isRepeated: false,
  isText: type === "string",
});

function slotOf(field: Field): Slot {
  const [name, type] = [field.fullName.slice(1), messageTypeOf(field)];
  const value = { ...scalarSlot(name, enumOf(field) ? "int32" : field.type), inner: type && (() => layoutOf(type)) };
  if (field.delimited) return { ...value, wireType: GROUP, isRepeated: field.repeated };
  if (!field.map) return { ...value, isRepeated: field.repeated };
  const entry = new Map([
    [1, scalarSlot(name, (field as Field & { keyType: string }).keyType)],
    [2, value],
  ]);
  return { name, wireType: DELIMITED, isRepeated: true, isText: false, inner: () => entry };
}

function layoutOf(type: Type): Layout {
  if (!layouts.has(type)) layouts.set(type, new Map(type.fieldsArray.map((field) => [field.id, slotOf(field)])));
  return layouts.get(type) as Layout;
}

/** The library's decoder goes by a field's number alone, so it would misread a server whose .proto is another. */
function verify(layout: Layout, bytes: Uint8Array, onUnknown: () => void, depth: number): void {
  if (depth > DEEPEST) throw new Error(`it is nested more than ${DEEPEST} deep, which is the limit`);
  const reader = protobuf.Reader.create(bytes);
  const seen: number[] = [];
  while (reader.pos < reader.len) {
    const tag = reader.uint32();
    const [number, wireType] = [tag >>> 3, tag & 7];
    const slot = layout.get(number);
    if (!slot) onUnknown();
    else if (wireType !== slot.wireType && !(slot.isRepeated && wireType === DELIMITED && !slot.inner))
      throw new Error(`${slot.name} has another type`);
    else if (seen.includes(number)) throw new Error(`${slot.name} is repeated`);
    else if (!slot.isRepeated) seen.push(number);

    if (slot?.isText) {
      if (!isUtf8(reader.bytes())) throw new Error(`${slot.name} is not UTF-8`);
    } else if (slot?.inner && wireType === DELIMITED) verify(slot.inner(), reader.bytes(), onUnknown, depth + 1);
    else reader.skipType(wireType);
  }
}

export function decode(type: Type, bytes: Uint8Array, onUnknown: () => void): Message {
  try {
    verify(layoutOf(type), bytes, onUnknown, 0);
    return type.decode(bytes) as unknown as Message;
  } catch (error) {
    return refuse(`A message is not the ${type.name} of the .proto file: ${(error as Error).message}`);
  }
}
