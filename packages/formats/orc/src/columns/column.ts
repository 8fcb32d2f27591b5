import type { Cell, FieldType } from "@assayql/core";
import type { Stripe } from "../stripe.js";

/** Gives a column's next value. */
export type NextCell = () => Cell;

export interface Column {
  type: FieldType;
  open(stripe: Stripe): NextCell;
}
