import * as expr from "../../expr/build.js";
import type { Expr } from "../../expr/expr.js";
import { option } from "../../options/index.js";
import type { Option } from "../../options/option.js";
import type { Column, Table } from "../../protocol/check.js";
import { asNumber, isOutside } from "../../readings/number.js";
import { exactNumber, toBig } from "../../values/exact-number.js";
import { isNumberText } from "../../values/grammar.js";

export const positionFields = {
  latitude: option.column("The column of latitudes, in degrees."),
  longitude: option.column("The column of longitudes, in degrees."),
};

export interface Position {
  latitude: Column;
  longitude: Column;
}

export const degrees = (description: string, limit: 90 | 180): Option<number | string> =>
  option.parsed(
    description,
    (text) => {
      if (isNumberText(text) && Math.abs(toBig(text).e) < 100 && toBig(text).abs().lte(limit))
        return exactNumber(text.trim());
      throw new Error(
        `${text} is not a ${limit === 90 ? "latitude" : "longitude"}. Give degrees from -${limit} to ${limit}`,
      );
    },
    { type: ["number", "string"] },
  );

/** A coordinate that is known to be on the globe, as a double. */
export const inDegrees = (column: Column): Expr =>
  column.type.kind === "text" ? asNumber(column) : expr.call("toFloat", column.expr);

/** TRUE for a row that has both coordinates, and is off the globe or meets `isAway`. */
export function failingPositions(
  names: { latitude: string; longitude: string },
  table: Table,
  isAway: (position: Position) => Expr,
): Expr {
  const [latitude, longitude] = [table.column(names.latitude), table.column(names.longitude)];
  const isOffGlobe = expr.or(isOutside(latitude, -90, 90), isOutside(longitude, -180, 180));
  return expr.cases(
    [
      [expr.or(expr.isNull(latitude.expr), expr.isNull(longitude.expr)), expr.boolean(false)],
      [isOffGlobe, expr.boolean(true)],
    ],
    isAway({ latitude, longitude }),
  );
}
