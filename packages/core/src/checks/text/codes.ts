import * as expr from "../../expr/build.js";
import type { Expr } from "../../expr/expr.js";
import { isAnyOf, keyword } from "../../patterns/any-of.js";
import { codesIn } from "../../patterns/iso-codes.js";

export const isCode = (text: Expr, list: string, isCaseSensitive = true): Expr =>
  isCaseSensitive ? expr.isIn(text, codesIn(list).map(expr.text)) : isAnyOf(text, codesIn(list).map(keyword));
