const BACKSLASH = 0x5c;
const STRUCTURE = /["[\]{},:]/g;

function endOfString(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); ; quote = text.indexOf('"', quote + 1)) {
    let before = quote - 1;
    while (text.charCodeAt(before) === BACKSLASH) before--;
    if ((quote - before) % 2 === 1) return quote + 1;
  }
}

/** The text of each item of a valid array, or of each key and value of a valid object in turn. */
function split(text: string): string[] {
  const parts: string[] = [];
  let [depth, start] = [0, 1];
  STRUCTURE.lastIndex = 1;
  while (STRUCTURE.test(text)) {
    const at = STRUCTURE.lastIndex - 1;
    const sign = text[at];
    if (sign === '"') STRUCTURE.lastIndex = endOfString(text, at);
    else if (sign === "[" || sign === "{") depth++;
    else if (depth > 0) depth -= sign === "]" || sign === "}" ? 1 : 0;
    else {
      parts.push(text.slice(start, at).trim());
      start = at + 1;
    }
  }
  return parts[0] === "" ? [] : parts;
}

/** A JSON value as the text that it came as, since to parse a number is to round it. */
export class Json {
  #entries: [string, Json][] | undefined;

  private constructor(readonly text: string) {}

  static parse(text: string): Json | undefined {
    try {
      JSON.parse(text);
      return new Json(text.trim());
    } catch {
      return undefined;
    }
  }

  get isObject(): boolean {
    return this.text[0] === "{";
  }

  get isArray(): boolean {
    return this.text[0] === "[";
  }

  /** Whether it is none of the ways to say nothing. */
  get isSet(): boolean {
    return !/^(null|false|""|\[\s*\]|\{\s*\})$/.test(this.text);
  }

  /** A string without its quotes, and anything else as written. */
  get plain(): string {
    return this.text[0] === '"' ? JSON.parse(this.text) : this.text;
  }

  get items(): Json[] {
    return this.isArray ? split(this.text).map((part) => new Json(part)) : [];
  }

  get entries(): [string, Json][] {
    this.#entries ??= (this.isObject ? split(this.text) : []).flatMap((part, index, parts): [string, Json][] =>
      index % 2 === 0 ? [[JSON.parse(part), new Json(parts[index + 1] as string)]] : [],
    );
    return this.#entries;
  }

  /** By a dotted path. A key may hold dots, as `@odata.nextLink` does, and `-1` is an array's last item. */
  at(written: string): Json | undefined {
    const path = written.replace(/^\$(\.|$)/, "");
    if (path === "") return this;
    const [, index, rest = ""] = /^(-?\d+)(?:\.(.*))?$/s.exec(path) ?? [];
    if (this.isArray) return index === undefined ? undefined : this.items.at(Number(index))?.at(rest);
    for (const [key, value] of this.entries) {
      const found = path === key ? value : path.startsWith(`${key}.`) && value.at(path.slice(key.length + 1));
      if (found) return found;
    }
    return undefined;
  }
}

/** The text of an object, with one more key or another value for it. */
export function withEntry(object: string, key: string, value: string): string {
  const others = (Json.parse(object)?.entries ?? []).filter(([name]) => name !== key);
  const entries = [...others.map(([name, { text }]) => [name, text]), [key, value]];
  return `{${entries.map(([name, text]) => `${JSON.stringify(name)}:${text}`).join(",")}}`;
}
