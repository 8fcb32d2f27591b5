import { SourceError } from "../errors.js";
import * as expr from "../expr/build.js";
import type { Relation } from "../expr/expr.js";
import type { Column } from "../protocol/check.js";
import { PLACEHOLDER } from "../spelling/spelling.js";
import { isOutsideGrammar, needsSurvey, type SpelledColumn } from "../spelling/spellings.js";
import type { Session } from "./session.js";

/** The columns of text files that one check reads as numbers or times. Until more is known, each is taken to be in the grammar. */
export class CheckSpellings {
  readonly #read = new Map<string, { column: SpelledColumn; relation: Relation }>();
  readonly #assumed = new Map<string, SpelledColumn>();

  constructor(private readonly session: Session) {}

  watch(column: Column, relation: Relation): Column {
    const { schema } = relation;
    if (!schema.spelling || column.type.kind !== "text") return column;
    const respell: Column["respell"] = (kind, need) => {
      const spelled = { schema, name: column.name, text: column.expr, kind, timezone: column.timezone };
      const key = JSON.stringify([schema.sql, column.name, kind]);
      this.#read.set(key, { column: spelled, relation });
      const spelling = this.session.spellings.known(spelled);
      if (spelling) this.session.spellings.announce(spelling);
      else this.#assumed.set(key, spelled);
      if (spelling?.doubt && (need === "value" || !spelling.respell)) throw new Error(spelling.doubt);
      return spelling?.respell?.(column.expr) ?? column.expr;
    };
    return { ...column, respell };
  }

  /** Surveys the columns that are likely to need it, which spares a scan on a wrong assumption. `touch` reads them. */
  async surveyLikely(touch: () => void): Promise<void> {
    touch();
    const likely = [...this.#assumed.values()].filter(needsSurvey);
    this.#assumed.clear();
    await Promise.all(likely.map((column) => this.session.spellings.find(this.session.rounds, column)));
  }

  /** Starts the attempt over if an assumption was wrong. */
  async verify(): Promise<void> {
    const { spellings, rounds, executor } = this.session;
    const found = await Promise.all([...this.#assumed.values()].map((column) => spellings.find(rounds, column)));
    if (!found.some((spelling) => spelling.respell ?? spelling.doubt)) return;
    executor.fatal ??= new SourceError("stale", "A column is spelled in another way than it was read");
    throw executor.fatal;
  }

  /** Advice for a check that fails on a word such as NA. */
  async nullAdvice(): Promise<string | undefined> {
    const words = [...this.#read.values()].map(({ column, relation }) => {
      const isWord = expr.when(isOutsideGrammar(column), expr.matches(column.text, PLACEHOLDER));
      return this.session.rounds.figure({ relation, measure: { fn: "max", of: expr.when(isWord, column.text) } });
    });
    const word = (await Promise.all(words)).find((each) => typeof each === "string");
    return word === undefined
      ? undefined
      : `If ${JSON.stringify(word)} stands for a missing value, list it in the source's null_values`;
  }
}
