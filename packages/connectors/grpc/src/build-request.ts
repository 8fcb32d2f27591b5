import { parseDuration } from "@assayql/core";
import type { Field, Type } from "protobufjs";
import { camelCase, enumOf, isWrapper, type Message, messageTypeOf, wellKnownName } from "./fields.js";
import { refuse } from "./refuse.js";

const STRING_OR_WORD = /"[^"\\]*(?:\\.[^"\\]*)*"|(true|false|-?\d[\d.eE+-]*)/g;
const TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?)(?:\.(\d{1,9}))?(Z|[+-]\d\d:\d\d)?)?$/;

const wrong = (path: string, wanted: string): never => refuse(`${path} must be ${wanted}`);

const isMap = (given: unknown): given is Message =>
  typeof given === "object" && given !== null && !Array.isArray(given);

const textOf = (given: unknown, path: string): string => (typeof given === "string" ? given : wrong(path, "one value"));

function toInteger(type: string, text: string, path: string): string {
  const [bits, isSigned] = [type.endsWith("64") ? 64 : 32, !/^(uint|fixed)/.test(type)];
  const value = /^-?\d+$/.test(text) ? BigInt(text) : undefined;
  const fits = value !== undefined && value === (isSigned ? BigInt.asIntN : BigInt.asUintN)(bits, value);
  return fits ? String(value) : wrong(path, `a whole number that fits ${type}`);
}

function toScalar(type: string, text: string, path: string): unknown {
  if (type === "string") return text;
  if (type === "bool") return /^(true|false)$/i.test(text) ? /^t/i.test(text) : wrong(path, "true or false");
  if (type === "bytes") return /^[\w+/-]*={0,2}$/.test(text) ? Buffer.from(text, "base64") : wrong(path, "base64");
  if (type !== "double" && type !== "float") return toInteger(type, text, path);
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : wrong(path, "a number");
}

function toTimestamp(text: string, path: string): Message {
  const [, day = "", time = "00:00", fraction = "", zone = "Z"] = TIME.exec(text) ?? [];
  const seconds = Date.parse(`${day}T${time}${zone}`) / 1000;
  // The parser takes 31 April for 1 May.
  if (Number.isNaN(seconds) || !new Date(day).toISOString().startsWith(day))
    wrong(path, "a time such as 2026-03-10T06:00:00Z");
  return { seconds, nanos: Number(fraction.padEnd(9, "0")) };
}

function toDuration(text: string, path: string): Message {
  try {
    const milliseconds = parseDuration(text);
    return { seconds: Math.floor(milliseconds / 1000), nanos: Math.round((milliseconds % 1000) * 1e6) };
  } catch {
    return wrong(path, "a duration such as 90s");
  }
}

function toValue(field: Field, given: unknown, path: string): unknown {
  const [type, choices] = [messageTypeOf(field), enumOf(field)?.values];
  if (type) return toMessage(type, given, path);
  const text = textOf(given, path);
  if (!choices) return toScalar(field.type, text, path);
  if (Object.hasOwn(choices, text)) return choices[text];
  return (
    Object.values(choices).find((each) => String(each) === text) ??
    wrong(path, `one of ${Object.keys(choices).join(", ")}`)
  );
}

function toField(field: Field, given: unknown, path: string): unknown {
  if (field.repeated) return [given].flat().map((item) => toValue(field, item, path));
  if (!field.map) return toValue(field, given, path);
  const { keyType } = field as Field & { keyType: string };
  const entries = Object.entries(isMap(given) ? given : wrong(path, "a map"));
  return Object.fromEntries(
    entries.map(([key, item]) => [toScalar(keyType, key, `A key of ${path}`), toValue(field, item, `${path}.${key}`)]),
  );
}

function toMessage(type: Type, given: unknown, path: string): Message {
  const known = wellKnownName(type);
  if (known === "Timestamp" && !isMap(given)) return toTimestamp(textOf(given, path), path);
  if (known === "Duration" && !isMap(given)) return toDuration(textOf(given, path), path);
  if (known === "FieldMask" && !isMap(given))
    return { paths: [given].flat().flatMap((each) => textOf(each, path).split(",")) };
  if (isWrapper(known) && !isMap(given)) return toMessage(type, { value: given }, path);
  if (/^(Struct|Value|ListValue|Any)$/.test(known ?? "")) refuse(`${path} is a ${known}, which a request cannot give`);

  const message: Message = {};
  for (const [key, value] of Object.entries(isMap(given) ? given : wrong(path, "a map of fields"))) {
    const field =
      type.fieldsArray.find(({ name }) => name === key || camelCase(name) === key) ??
      refuse(`${path} has no field ${key}. ${type.name} has ${Object.keys(type.fields).join(", ") || "none"}`);
    const rival = field.partOf?.oneof.find((name) => Object.hasOwn(message, name));
    if (value === null) continue;
    if (rival) refuse(`${path} gives both ${rival} and ${key}, of which ${type.name} takes one`);
    message[field.name] = toField(field, value, `${path}.${key}`);
  }
  return message;
}

/** The library would drop a field that it does not know, and turn a bad value into 0. Either asks for other rows. */
export function buildRequest(type: Type, json = "{}"): Message {
  // Each field reads the text as it was typed, so that no number passes through a double.
  const asText = json.replace(STRING_OR_WORD, (found, word?: string) => (word ? `"${word}"` : found));
  return toMessage(type, JSON.parse(asText), "request");
}
