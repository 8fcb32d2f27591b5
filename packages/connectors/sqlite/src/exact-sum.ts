// SQLite's own sum fails past 64 bits, and adds decimals as floats. A total here is text: digits, `e` and an exponent.

const NUMBER = /^\s*([+-]?\d*)\.?(\d*)(?:e([+-]?\d+))?\s*$/i;

function parse(text: string): { digits: bigint; exponent: number } {
  const [, whole = "", decimals = "", exponent = "0"] = NUMBER.exec(text) ?? [];
  return { digits: BigInt(whole + decimals), exponent: Number(exponent) - decimals.length };
}

export function addExactly(total: string | null, value: string): string {
  // An infinity, which a column of mixed numbers can hold, stays one.
  if (!NUMBER.test(value) || !NUMBER.test(total ?? "0")) return String(Number(total) + Number(value));
  const terms = [parse(total ?? "0"), parse(value)];
  const exponent = Math.min(...terms.map((term) => term.exponent));
  return `${terms.reduce((sum, term) => sum + term.digits * 10n ** BigInt(term.exponent - exponent), 0n)}e${exponent}`;
}
