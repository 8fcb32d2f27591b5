import type { Relation } from "../expr/expr.js";
import { countRows } from "../planner/count.js";
import type { Table } from "../protocol/check.js";
import { plural } from "../values/exact-number.js";
import { CheckSpellings } from "./check-spellings.js";
import { findColumn, type JsonPath } from "./find-column.js";
import type { Session } from "./session.js";

/** Hands tables to one check, and remembers what has to be true of the columns it took from them. */
export class CheckTables {
  readonly #paths = new Map<string, { relation: Relation; path: JsonPath }>();

  readonly spellings: CheckSpellings;

  constructor(private readonly session: Session) {
    this.spellings = new CheckSpellings(session);
  }

  table(relation: Relation, timezone: string): Table {
    return {
      ...relation,
      column: (name) => {
        const { column, jsonPath: path } = findColumn(relation.schema, name, timezone);
        if (path) this.#paths.set(`${relation.schema.sql} ${path.name}`, { relation, path });
        return this.spellings.watch(column, relation);
      },
    };
  }

  /** A misspelt path, or text that is not JSON, would read as NULL, and value checks pass NULL. */
  async verifyPaths(): Promise<void> {
    const { rounds } = this.session;
    const verifications = [...this.#paths.values()].map(async ({ relation, path }) => {
      const whole = { schema: relation.schema, filters: [] };
      const [rows, having, malformed] = await Promise.all([
        countRows(rounds, whole),
        countRows(rounds, whole, path.exists),
        countRows(rounds, relation, path.malformed),
      ]);
      if (rows > 0 && having === 0)
        throw new Error(`${relation.schema.name} has no column ${path.name}, and no row has it as a path into JSON`);
      if (malformed > 0)
        throw new Error(`${path.name} cannot be read in ${plural(malformed, "row")}, where the text is not JSON`);
    });
    await Promise.all(verifications);
  }
}
