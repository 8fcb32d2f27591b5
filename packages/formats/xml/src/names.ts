export const SCHEMA_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance";

export interface Name {
  local: string;
  prefix: string;
  uri: string;
}

export interface Attribute {
  name: Name;
  value: string;
}

/** The namespaces in force at an element. saxes can resolve them too, but then takes much longer. */
export class Scope {
  readonly #names = new Map<string, Name>();

  constructor(
    private readonly uris: ReadonlyMap<string, string> = new Map(),
    private readonly outer?: Scope,
  ) {}

  /** The scope of a child that has these attributes. Those that declare no namespace are added to `found`. */
  enter(attributes: Record<string, string>, found: Attribute[]): Scope {
    const keys = Object.keys(attributes);
    if (keys.length === 0) return this;
    const declarations = keys.filter(isDeclaration);
    const scope =
      declarations.length === 0
        ? this
        : new Scope(new Map(declarations.map((key) => [key.slice("xmlns:".length), attributes[key] ?? ""])), this);
    for (const key of keys) {
      if (isDeclaration(key)) continue;
      // The default namespace is for elements alone.
      const name = key.includes(":") ? scope.nameOf(key) : { local: key, prefix: "", uri: "" };
      found.push({ name, value: attributes[key] ?? "" });
    }
    return scope;
  }

  nameOf(written: string): Name {
    let name = this.#names.get(written);
    if (!name) {
      const colon = written.indexOf(":");
      const prefix = written.slice(0, Math.max(colon, 0));
      name = { local: written.slice(colon + 1), prefix, uri: this.#uriOf(prefix) };
      this.#names.set(written, name);
    }
    return name;
  }

  /** A prefix that was never declared, as in a part that was cut out of a document, stands for itself. */
  #uriOf(prefix: string): string {
    const uri = this.uris.get(prefix);
    if (uri !== undefined) return uri;
    return this.outer ? this.outer.#uriOf(prefix) : prefix === "xsi" ? SCHEMA_INSTANCE : prefix;
  }
}

const isDeclaration = (key: string): boolean => key === "xmlns" || key.startsWith("xmlns:");
