import { badSchema, unsupported } from "./errors.js";

const PRIMITIVES = ["null", "boolean", "int", "long", "float", "double", "bytes", "string"] as const;

/** Far beyond the types that can be loaded. It keeps a schema from exhausting the stack. */
const MAX_NESTING = 500;

interface Annotations {
  logicalType?: unknown;
  precision?: unknown;
  scale?: unknown;
}

export type Scalar = Annotations &
  ({ kind: (typeof PRIMITIVES)[number] } | { kind: "fixed"; name: string; size: number });

export interface RecordSchema {
  kind: "record";
  name: string;
  fields: { name: string; schema: Schema }[];
}

/** With its names resolved, so a recursive schema is a cycle. */
export type Schema =
  | Scalar
  | RecordSchema
  | { kind: "enum"; name: string; symbols: string[] }
  | { kind: "array" | "map"; item: Schema }
  | { kind: "union"; branches: Schema[] };

type Json = Record<string, unknown>;

const isObject = (value: unknown): value is Json => typeof value === "object" && value !== null;

export function resolveSchema(root: unknown): Schema {
  const named = new Map<string, Schema>();

  function reference(name: string, space: string, { logicalType, precision, scale }: Annotations = {}): Schema {
    const kind = PRIMITIVES.find((each) => each === name);
    const schema = kind ? { kind, logicalType, precision, scale } : (named.get(`${space}.${name}`) ?? named.get(name));
    if (!schema) throw badSchema(`it does not define the type ${JSON.stringify(name.slice(0, 100))}`);
    return schema;
  }

  function define(json: Json, outerSpace: string, depth: number): Schema {
    const { type, name, namespace, fields, symbols, size, logicalType, precision, scale } = json;
    if (typeof name !== "string") throw badSchema(`a ${type} has no name`);
    const dot = name.lastIndexOf(".");
    const space = dot >= 0 ? name.slice(0, dot) : typeof namespace === "string" ? namespace : outerSpace;
    const short = name.slice(dot + 1);
    const register = <T extends Schema>(schema: T): T => {
      named.set(space === "" ? short : `${space}.${short}`, schema);
      return schema;
    };
    if (type === "fixed") {
      if (!Number.isSafeInteger(size) || (size as number) < 0) throw badSchema(`${name} has no size`);
      return register({ kind: "fixed", name: short, size: size as number, logicalType, precision, scale });
    }
    if (type === "enum") {
      if (!Array.isArray(symbols) || symbols.some((each) => typeof each !== "string"))
        throw badSchema(`${name} has no list of symbols`);
      return register({ kind: "enum", name: short, symbols });
    }
    if (!Array.isArray(fields)) throw badSchema(`${name} has no list of fields`);
    const record = register<RecordSchema>({ kind: "record", name: short, fields: [] });
    for (const field of fields) {
      if (!isObject(field) || typeof field.name !== "string") throw badSchema(`a field of ${name} has no name`);
      record.fields.push({ name: field.name, schema: resolve(field.type, space, depth + 1) });
    }
    return record;
  }

  function resolve(json: unknown, space: string, depth: number): Schema {
    if (depth > MAX_NESTING) throw unsupported("nests its types more than 64 deep");
    if (typeof json === "string") return reference(json, space);
    if (Array.isArray(json)) {
      const branches = json.map((branch) => resolve(branch, space, depth + 1));
      if (branches.some((branch) => branch.kind === "union")) throw badSchema("a union holds a union");
      return { kind: "union", branches };
    }
    if (!isObject(json)) throw badSchema("a type is missing");
    const { type } = json;
    if (type === "array" || type === "map")
      return { kind: type, item: resolve(type === "map" ? json.values : json.items, space, depth + 1) };
    if (type === "record" || type === "error" || type === "enum" || type === "fixed") return define(json, space, depth);
    return typeof type === "string" ? reference(type, space, json) : resolve(type, space, depth + 1);
  }

  return resolve(root, "", 0);
}
