// Keys that must be found in a table of another engine.
import type { FoundRows } from "../engine/found-rows.js";
import type { Session } from "../engine/session.js";
import * as expr from "../expr/build.js";
import type { Expr } from "../expr/expr.js";
import type { CheckContext } from "../protocol/check.js";
import type { FailingUnmatched } from "../protocol/comparison.js";
import { narrow } from "../sql/select.js";
import { copySide, hostOf, type Side } from "./copy-side.js";
import { mapParts } from "./operand.js";
import { SentKeys } from "./sent-keys.js";
import { Stage } from "./stage.js";
import { unmatchedRows } from "./unmatched-rows.js";

function otherKeys(home: Session, host: Session, { other, otherKey }: FailingUnmatched): Promise<Side> {
  const side = { session: home, name: other.schema.name, relation: narrow(other), columns: otherKey };
  if (home.connection === host.connection) return Promise.resolve(side);
  const stage = new Stage("distinct");
  const columns = otherKey.map((column) => mapParts(column, stage.groupBy));
  const present = narrow(other, ...otherKey.map((column) => expr.isNotNull(column.expr)));
  return copySide({ ...side, columns, relation: stage.from(present, home.dialect) }, host, "keys");
}

/** An engine that takes the other's keys has a predicate for its rows, as for a table of its own. Any other sends its keys. */
export async function findUnmatched(
  session: Session,
  context: CheckContext,
  wanted: FailingUnmatched,
): Promise<{ predicate: Expr; isPrintable: boolean } | { found: FoundRows }> {
  const home = session.homeOf(wanted.other.schema);
  // Keys that cannot be compared are refused before any is sent.
  unmatchedRows(wanted.key, wanted.other, wanted.otherKey);
  const host = await hostOf(session, home);
  if (host !== session)
    return { found: new SentKeys(session, context, wanted.key, () => otherKeys(home, host, wanted)) };
  const { relation, columns } = await otherKeys(home, host, wanted);
  return { predicate: unmatchedRows(wanted.key, relation, columns), isPrintable: home.connection === host.connection };
}
