import { SaxesParser } from "saxes";
import { readText } from "./encoding.js";
import { type Attribute, type Name, Scope } from "./names.js";

const DEEPEST = 100;
const LONGEST_RECORD = 10e6;

export interface Source {
  path: string;
  encoding: string;
  signal: AbortSignal;
}

export interface Handlers {
  open(name: Name, attributes: Attribute[]): void;
  text(text: string): void;
  close(): void;
  /** True inside a record, whose whole length is then limited. */
  isHolding?(): boolean;
  /** Awaited between chunks. */
  drain?(): Promise<void>;
}

function explain({ message }: Error): string {
  const reason = message.replace(/^\d+:\d+: |\.$/g, "");
  return reason === "undefined entity"
    ? "it refers to an entity, and only &lt; &gt; &amp; &quot; &apos; and character references are read"
    : reason;
}

export async function scan({ path, encoding, signal }: Source, handlers: Handlers): Promise<void> {
  const parser = new SaxesParser({ xmlns: false } as const);
  const scopes = [new Scope()];
  let [held, skippedLines] = [0, 0];
  const line = (): number => parser.line + skippedLines;
  parser.on("error", (cause) => {
    throw new Error(`This cannot be read as XML at line ${line()}: ${explain(cause)}`, { cause });
  });
  parser.on("opentag", (tag) => {
    if (scopes.length > DEEPEST) throw new Error(`Elements are nested more than ${DEEPEST} deep, which is the limit`);
    if (!handlers.isHolding?.()) held = 0;
    const attributes: Attribute[] = [];
    const scope = (scopes[scopes.length - 1] as Scope).enter(tag.attributes, attributes);
    scopes.push(scope);
    handlers.open(scope.nameOf(tag.name), attributes);
  });
  parser.on("closetag", () => {
    scopes.pop();
    handlers.close();
  });
  parser.on("text", handlers.text);
  parser.on("cdata", handlers.text);

  let hasBegun = false;
  for await (let text of readText(path, encoding, signal)) {
    if (!hasBegun) {
      // Templates leave blank lines above the declaration, where XML allows none.
      const start = text.length - text.trimStart().length;
      skippedLines += text.slice(0, start).split("\n").length - 1;
      text = text.slice(start);
      hasBegun = text !== "";
    }
    parser.write(text);
    if (held > LONGEST_RECORD)
      throw new Error(`The record or text at line ${line()} is longer than 10 million characters, which is the limit`);
    held += text.length;
    await handlers.drain?.();
  }
  parser.close();
}
