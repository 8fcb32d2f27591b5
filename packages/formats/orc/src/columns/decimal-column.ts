import { unzigzag, varint, type Whole } from "../encodings/whole.js";
import { damaged } from "../errors.js";
import type { OrcFile } from "../orc-file.js";
import type { OrcType } from "../schema.js";
import { Stripe } from "../stripe.js";
import type { Column } from "./column.js";

const MAX_DIGITS = 76;

const digitsOf = (stripe: Stripe, type: OrcType): (() => bigint) => {
  const data = stripe.stream(type, "data");
  return () => BigInt(unzigzag(varint(data, 256)));
};

function scaleOf(stored: Whole): number {
  if (Math.abs(Number(stored)) > MAX_DIGITS) throw damaged("a decimal's scale is out of range");
  return Number(stored);
}

/** The type that holds every value exactly, where the file declares none. */
function measure(file: OrcFile, type: OrcType): { precision: number; scale: number } {
  let [whole, scale] = [0, 0];
  for (const place of file.stripes) {
    const stripe = new Stripe(file, place);
    const [nextDigits, scales] = [digitsOf(stripe, type), stripe.integers(type, "secondary", "signed")];
    while (!scales.done) {
      const [digits, own] = [nextDigits(), scaleOf(scales.next())];
      whole = Math.max(whole, String(digits < 0n ? -digits : digits).length - own);
      scale = Math.max(scale, own);
    }
  }
  return { precision: Math.max(whole + scale, 1), scale };
}

/** Each value is stored with a scale of its own, which may differ from the column's. */
export function decimalColumn(file: OrcFile, type: OrcType): Column {
  const { precision, scale } = type.precision === 0 ? measure(file, type) : type;
  if (precision > 3 * MAX_DIGITS || scale > precision) throw damaged("a decimal's type is not valid");
  return {
    type: { kind: "decimal", precision, scale },
    open(stripe) {
      const [nextDigits, scales] = [digitsOf(stripe, type), stripe.integers(type, "secondary", "signed")];
      return () => {
        const digits = nextDigits();
        const missing = scale - scaleOf(scales.next());
        if (missing === 0) return digits;
        const factor = 10n ** BigInt(Math.abs(missing));
        if (missing > 0) return digits * factor;
        if (digits % factor !== 0n) throw damaged(`a value of ${type.path} has more decimal places than its type`);
        return digits / factor;
      };
    },
  };
}
