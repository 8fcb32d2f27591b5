// The types of rules built in code. A plugin adds its checks to `CheckInputs` by declaration merging.
import type { Severity } from "../protocol/check.js";

type Scalar = string | number | bigint | boolean;
type Numeric = number | bigint | string;
type OneOrMore<T> = T | readonly T[];

export interface CommonCheckInput {
  name?: string;
  description?: string;
  severity?: Severity;
  filter?: string;
  tags?: readonly string[];
  segment_by?: OneOrMore<string>;
}

type Columns = { column: OneOrMore<string> } | { columns: OneOrMore<string> };

type OnColumns<Options = unknown> = Columns & Options & CommonCheckInput;

type OnRows<Options = unknown> = OnColumns<Options & { mostly?: number | string }>;

type Limits = { min?: Numeric; max?: Numeric; equals?: Numeric };

type CodeInput =
  | string
  | ({
      module: string;
      function?: string;
      params?: Record<string, unknown>;
      columns?: OneOrMore<string>;
      mostly?: number | string;
      metrics?: Record<string, string>;
    } & CommonCheckInput);

export interface CheckInputs {
  not_null: OneOrMore<string> | OnRows;
  completeness: OnColumns<{ min: number | string }>;
  unique: OneOrMore<string> | OnRows;
  unique_combination: readonly string[] | OnRows;
  accepted_values: OnRows<{ values: readonly (Scalar | null)[] }>;
  range: OnRows<{ min?: Numeric | Date; max?: Numeric | Date; timezone?: string }>;
  regex: OnRows<{ pattern: string }>;
  type: OnRows<{ expected: string }>;
  freshness: OnColumns<{ max_age: string; timezone?: string }>;
  row_count: Limits & CommonCheckInput;
  expression: string | ({ sql: string; mostly?: number | string } & CommonCheckInput);
  custom_sql: string | ({ query: string; expect?: "no_rows" } & Limits & CommonCheckInput);
  aggregate: { expression: string } & Limits & CommonCheckInput;
  monotonic:
    | OneOrMore<string>
    | OnColumns<{
        order_by?: OneOrMore<string>;
        group_by?: OneOrMore<string>;
        direction?: "increasing" | "decreasing";
        strict?: boolean;
      }>;
  no_sequence_gaps: OneOrMore<string> | OnColumns<{ step?: number; group_by?: OneOrMore<string> }>;
  no_time_gaps: OnColumns<{ max_gap: string; group_by?: OneOrMore<string>; timezone?: string }>;
  functional_dependency: OnRows<{ determines: OneOrMore<string> }>;
  custom_js: CodeInput;
  custom_python: CodeInput;
  referential_integrity: OnRows<
    | { reference: { source?: string; table?: string; path?: string } & Columns }
    | { reference_table: string; reference_column: OneOrMore<string> }
  >;
}

export type CheckInput =
  string | { [Type in keyof CheckInputs]: Pick<CheckInputs, Type> & CommonCheckInput }[keyof CheckInputs];

/** A path, a glob, a URL, the name of an entry of `sources`, or a type with its options. */
export type SourceInput = string | { type?: string; table?: string; query?: string; [option: string]: unknown };

export interface SuiteInput {
  name: string;
  description?: string;
  source?: SourceInput;
  table?: string;
  query?: string;
  path?: string;
  filter?: string;
  /** A number of rows, or a percentage such as `"10%"`. */
  sample?: number | string;
  tags?: readonly string[];
  schedule?: string;
  checks: readonly CheckInput[];
}

export interface RulesInput extends Partial<SuiteInput> {
  version?: string | number;
  vars?: Record<string, Scalar>;
  targets?: Record<string, { vars?: Record<string, Scalar>; sources?: Record<string, SourceInput> }>;
  plugins?: readonly string[];
  sources?: Record<string, SourceInput>;
  suites?: readonly SuiteInput[];
}
