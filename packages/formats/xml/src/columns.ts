import type { Kind } from "./outline.js";

const MOST_COLUMNS = 10_000;

export interface Column {
  name: string;
  kind: Kind;
  isList: boolean;
}

function columnsWithin(kind: Kind, prefix: string): Column[] {
  return [...kind.attributes, ...kind.children].flatMap((member) => {
    const column = { name: prefix + member.label, kind: member, isList: member.repeats };
    if (member.repeats) return [column];
    return [...(member.hasText || member.isPlain ? [column] : []), ...columnsWithin(member, `${column.name}.`)];
  });
}

/**
 * A column for each attribute and text, named by its dotted path. Objects would not do: in
 * `<price currency="EUR">5</price>`, `price` must be 5 while `price.currency` is EUR.
 */
export function columnsOf(record: Kind): Column[] {
  const columns = columnsWithin(record, "");
  if (record.hasText || record.isPlain) {
    const { local } = record.name;
    columns.push({ name: columns.some(({ name }) => name === local) ? "#text" : local, kind: record, isList: false });
  }
  if (columns.length > MOST_COLUMNS) throw new Error("The records have more than 10,000 columns, which is the limit");
  const names = new Set<string>();
  for (const { name } of columns) {
    if (names.has(name)) throw new Error(`Two different elements or attributes would both be the column ${name}`);
    names.add(name);
  }
  return columns;
}
