import type { Surveyed } from "@assayql/core";

/** A table that could not be read. Its name is empty if the whole source could not. */
export interface TableError {
  source: string;
  table: string;
  message: string;
}

export type Measured<Result> = Surveyed<Result> & { result: Result };

export function splitErrors<Result>(surveyed: Surveyed<Result>[]): {
  measured: Measured<Result>[];
  errors: TableError[];
} {
  return {
    measured: surveyed.filter((each): each is Measured<Result> => each.error === undefined),
    errors: surveyed.flatMap(({ source, table, error }) =>
      error === undefined ? [] : [{ source, table, message: error }],
    ),
  };
}
