import type { Expr } from "../expr/expr.js";
import { structureKey } from "../expr/walk.js";
import type { Figure } from "../planner/figure.js";
import type { Rounds } from "../planner/rounds.js";
import type { Value } from "../protocol/table.js";
import { MOST_SEGMENTS, type SegmentKey } from "./segment-keys.js";

/**
 * A check is judged for each segment as if that were its filter. The figures that every segment asks for alike are
 * measured for all of them at once, by GROUP BY.
 */
export class SegmentFigures {
  readonly #grouped = new Map<string, Promise<Map<string, Value>>>();

  constructor(
    private readonly rounds: Rounds,
    private readonly by: Expr[],
  ) {}

  /** A figure for each segment, by its key as JSON. A segment with nothing to measure may be missing. */
  all(figure: Figure): Promise<Map<string, Value>> {
    const key = structureKey(figure);
    if (!this.#grouped.has(key)) {
      const rows = this.rounds.figure({ ...figure, by: { keys: this.by, limit: MOST_SEGMENTS + 1 } }) as Promise<
        Value[][]
      >;
      const byKey = rows.then(
        (groups) => new Map(groups.map((group) => [JSON.stringify(group.slice(0, -1)), group.at(-1) ?? null])),
      );
      // A figure may be asked for ahead of time, and then never be needed.
      byKey.catch(() => undefined);
      this.#grouped.set(key, byKey);
    }
    return this.#grouped.get(key) as Promise<Map<string, Value>>;
  }

  /** For a rehearsal before the segments are known, which shows what the check will ask for. It gets no answers. */
  rehearsal(condition: Expr, neverAnswer: () => Promise<never>): Rounds {
    return {
      hold: (work) => this.rounds.hold(work),
      query: neverAnswer,
      figure: (figure, preparation) => {
        const common = this.#common(figure, condition);
        if (preparation || !figure.relation.filters.includes(condition)) return this.rounds.figure(figure, preparation);
        if (common) void this.all(common);
        return neverAnswer();
      },
    };
  }

  of(key: SegmentKey, condition: Expr): Rounds {
    return {
      hold: (work) => this.rounds.hold(work),
      query: (statement) => this.rounds.query(statement),
      figure: async (figure, preparation) => {
        const common = preparation ? undefined : this.#common(figure, condition);
        const grouped = common && this.#grouped.get(structureKey(common));
        if (!grouped)
          return this.rounds.figure(
            { ...figure, together: figure.relation.filters.includes(condition) || undefined },
            preparation,
          );
        return (await grouped).get(JSON.stringify(key)) ?? ("count" in figure.measure ? 0 : null);
      },
    };
  }

  /** The figure without the segment's condition, if that is all that ties it to the segment. */
  #common(figure: Figure, condition: Expr): Figure | undefined {
    const { schema, filters } = figure.relation;
    if (!filters.includes(condition) || structureKey(figure.measure).includes(structureKey(condition)))
      return undefined;
    return { relation: { schema, filters: filters.filter((each) => each !== condition) }, measure: figure.measure };
  }
}
