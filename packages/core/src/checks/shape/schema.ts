import { option } from "../../options/index.js";
import type { Metric, MetricValues, Table } from "../../protocol/check.js";
import type { ColumnSchema, DataType } from "../../protocol/table.js";
import { plural } from "../../values/exact-number.js";
import { defineCheck } from "../define-check.js";
import { type Expected, isMisfit, KINDS, parseExpected } from "../type.js";

interface Shape {
  columns?: string[];
  types?: Record<string, Expected>;
  ordered?: boolean;
}

const namesOf = ({ columns = [], types }: Shape): string[] => [...new Set([...columns, ...Object.keys(types ?? {})])];

function parseType(text: string): Expected {
  const expected = parseExpected(text);
  if (expected.size)
    throw new Error("engines do not agree on a decimal's size. Write decimal, and check its size with type");
  return expected;
}

function verifyShape(shape: Shape): void {
  if (namesOf(shape).length === 0) throw new Error("it names no column. Give columns, types or both");
  if (new Set(shape.columns).size < (shape.columns?.length ?? 0))
    throw new Error("a column is named twice. Keep one of them");
}

const loose = (name: string): string => name.trim().normalize().toLowerCase();

/** By the language's rules for names, without paths. */
function findOwn(name: string, { schema }: Table): ColumnSchema | undefined {
  const alike = schema.columns.filter((column) => loose(column.name) === loose(name));
  return alike.length === 1 ? alike[0] : alike.find((column) => column.name === name);
}

function isStoredAs(type: DataType, { kind }: Expected): boolean {
  if (kind === "string") return type.kind === "text";
  if (kind === "boolean" && type.kind === "integer") return type.flag === true;
  // Some engines have no integers but decimals with no places.
  return type.kind === kind || (kind === "integer" && type.kind === "decimal" && type.scale === 0);
}

/** A text file stores no types, so its fields are judged. */
const isJudgedByFields = (column: ColumnSchema, { schema }: Table): boolean =>
  schema.storage === "text" && column.type.kind === "text";

function typeFaults({ types = {} }: Shape, table: Table, misfits: MetricValues): string[] {
  return Object.entries(types).flatMap(([name, expected]) => {
    const column = findOwn(name, table);
    if (!column) return [];
    if (!isJudgedByFields(column, table))
      return isStoredAs(column.type, expected) ? [] : [`${name} is ${column.type.kind}, not ${expected.written}`];
    const count = Number(misfits[`misfits(${name})`]);
    return count === 0 ? [] : [`${name} is not ${expected.written} in ${plural(count, "row")}`];
  });
}

export const schema = defineCheck({
  type: "schema",
  description: "The table has the given columns and no others, perhaps with given types and in order.",
  level: "table",
  needsAllRows: true,
  options: option.object(
    {
      columns: option.optional(option.list("The columns that must be there.", option.column())),
      types: option.optional(
        option.map(
          `Columns that must be there, each with its type: ${KINDS.join(", ")}.`,
          option.parsed("A type.", parseType, { type: "string" }),
        ),
      ),
      ordered: option.optional(option.boolean("With true, they must be in the order given.")),
      allow_extra: option.optional(option.boolean("With true, other columns may be there too.")),
    },
    verifyShape,
  ),
  metrics({ types = {} }, { table }) {
    const misfits = Object.entries(types).flatMap(([name, expected]): [string, Metric][] => {
      const column = findOwn(name, table);
      if (!column || !isJudgedByFields(column, table)) return [];
      return [[`misfits(${name})`, { kind: "count", where: isMisfit(table.column(column.name), expected) }]];
    });
    return Object.fromEntries(misfits);
  },
  judge(misfits, options, { table }) {
    const [names, all] = [namesOf(options), table.schema.columns];
    const found = [...new Set(names.flatMap((name) => findOwn(name, table) ?? []))];
    const missing = names.filter((name) => !findOwn(name, table));
    const extra = all.filter((column) => !found.includes(column)).map((column) => column.name);
    const inTableOrder = all.filter((column) => found.includes(column));
    const misplaced = options.ordered ? found.findIndex((column, index) => column !== inTableOrder[index]) : -1;
    const faults = [
      ...(missing.length > 0 ? [`it lacks ${missing.join(", ")}`] : []),
      ...(extra.length > 0 && !options.allow_extra ? [`it also has ${extra.join(", ")}`] : []),
      ...typeFaults(options, table, misfits),
      ...(misplaced >= 0 ? [`${inTableOrder[misplaced]?.name} comes before ${found[misplaced]?.name}`] : []),
    ];
    return {
      outcome: faults.length > 0 ? "violated" : "pass",
      message: faults.length > 0 ? `The table differs: ${faults.join("; ")}` : "The columns are as expected",
      observed: { columns: all.map((column) => column.name), missing, extra },
      expected: { columns: names },
    };
  },
});
