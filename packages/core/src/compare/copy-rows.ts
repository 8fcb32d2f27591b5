import type { Session } from "../engine/session.js";
import { type Statement, untilAborted } from "../planner/executor.js";
import type { Cell } from "../protocol/format.js";
import type { Row, TableSchema } from "../protocol/table.js";

const ignore = (): undefined => undefined;

/**
 * Stores a query's rows in the host, as the text that `cells` makes of each batch. The sender waits for each batch to be
 * taken. Under `explain`, none is sent.
 */
export async function copyRows(
  from: Session,
  host: Session,
  statement: Statement,
  names: string[],
  cells: (rows: Row[]) => Cell[][],
): Promise<TableSchema> {
  const { signal, listed } = from.settings;
  if (!host.connection.load) throw new Error(`${host.source.label} cannot take the rows of another engine`);
  signal.throwIfAborted();
  const { readable, writable } = new TransformStream<Cell[][], Cell[][]>();
  const writer = writable.getWriter();
  const fields = names.map((name) => ({ name, type: { kind: "text" as const } }));
  // Not through the host's executor, which would take the loss of the sender's connection for that of its own.
  const loading = host.connection.load(fields, readable, signal);
  const ended = loading.catch((error) => readable.cancel(error)).catch(ignore);
  from.others.beforeClosing(() =>
    writer.abort(new Error("The run is over")).then(
      () => ended,
      () => ended,
    ),
  );

  const sending = listed ? Promise.resolve() : from.executor.stream(statement, (rows) => writer.write(cells(rows)));
  sending
    .then(
      () => writer.close(),
      (error) => writer.abort(error),
    )
    .catch(ignore);
  const [schema] = await untilAborted(Promise.all([loading, sending]), signal);
  return schema;
}
