import { type Name, SCHEMA_INSTANCE } from "./names.js";
import { type Source, scan } from "./scan.js";

const MOST_KINDS = 50_000;

/** All the elements, or attributes, that have one path. */
export class Kind {
  readonly children: Kind[] = [];
  readonly attributes: Kind[] = [];
  count = 0;
  /** Some parent has more than one. */
  repeats = false;
  hasText = false;
  /** Which of its parent's elements it was last seen in. */
  seenIn = -1;
  readonly #members = new Map<string, Kind[]>();

  constructor(
    readonly name: Name,
    readonly parent?: Kind,
    readonly isAttribute = false,
  ) {}

  get path(): string {
    return this.parent ? `${this.parent.path}/${this.label}` : "";
  }

  get isPlain(): boolean {
    return this.children.length + this.attributes.length === 0;
  }

  /** Its name, with a prefix or `@` only where a sibling has the same. */
  get label(): string {
    const { local, prefix } = this.name;
    const rivals = (this.parent ? (this.parent.#members.get(local) ?? []) : []).filter((each) => each !== this);
    const isMarked = this.isAttribute && rivals.some((each) => !each.isAttribute);
    const isPrefixed = prefix !== "" && rivals.some((each) => each.isAttribute === this.isAttribute);
    return `${isMarked ? "@" : ""}${isPrefixed ? `${prefix}:` : ""}${local}`;
  }

  find({ local, uri }: Name, isAttribute: boolean): Kind | undefined {
    return this.#members.get(local)?.find((each) => each.isAttribute === isAttribute && each.name.uri === uri);
  }

  add({ local, prefix, uri }: Name, isAttribute: boolean): Kind {
    const kind = new Kind({ local, prefix, uri }, this, isAttribute);
    this.#members.set(local, [...(this.#members.get(local) ?? []), kind]);
    (isAttribute ? this.attributes : this.children).push(kind);
    return kind;
  }

  descendants(): Kind[] {
    return this.children.flatMap((child) => [child, ...child.descendants()]);
  }
}

const isData = ({ uri, local }: Name): boolean => uri !== SCHEMA_INSTANCE || local === "type";

/** Reads the whole file for its shape, so that a value has the same shape in every row. Gives the root's parent. */
export async function outline(source: Source): Promise<Kind> {
  const document = new Kind({ local: "", prefix: "", uri: "" });
  let current = document;
  let kinds = 0;
  const member = (name: Name, isAttribute: boolean): Kind => {
    const known = current.find(name, isAttribute);
    if (!known && ++kinds > MOST_KINDS)
      throw new Error("There are more than 50,000 different paths of elements and attributes, which is the limit");
    return known ?? current.add(name, isAttribute);
  };
  await scan(source, {
    open(name, attributes) {
      const kind = member(name, false);
      kind.repeats ||= kind.seenIn === current.count;
      kind.seenIn = current.count;
      kind.count++;
      current = kind;
      for (const attribute of attributes) if (isData(attribute.name)) member(attribute.name, true);
    },
    text(text) {
      current.hasText ||= /[^ \t\r\n]/.test(text);
    },
    close() {
      current = current.parent ?? document;
    },
  });
  return document;
}
