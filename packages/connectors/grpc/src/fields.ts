import type { Enum, Field, Type } from "protobufjs";

/** A decoded message. Only the fields that were sent are its own. */
export type Message = Record<string, unknown>;

export const messageTypeOf = ({ resolvedType }: Field): Type | undefined =>
  resolvedType && "fields" in resolvedType ? resolvedType : undefined;

export const enumOf = ({ resolvedType }: Field): Enum | undefined =>
  resolvedType && "values" in resolvedType ? resolvedType : undefined;

/** The name of one of the types in `google.protobuf`. It is asked for every value, and `fullName` is slow. */
export const wellKnownName = ({ name, parent }: Type | Enum): string | undefined =>
  parent?.name === "protobuf" && parent.parent?.name === "google" && !parent.parent.parent?.parent ? name : undefined;

export const isWrapper = (name: string | undefined): boolean =>
  /^(Double|Float|U?Int(32|64)|Bool|String|Bytes)Value$/.test(name ?? "");

/** Its name in protobuf's JSON. */
export const camelCase = (name: string): string => name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
