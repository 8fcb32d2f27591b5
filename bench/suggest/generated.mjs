// Tables of a stable process, with the distributions that tempt a profiler into a rule that does not hold.
const COUNTRIES = "US DE GB FR IN BR JP CA ES IT NL SE PL MX AU NO FI".split(" ");

function generator(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return (((mixed ^ (mixed >>> 14)) >>> 0) + 0.5) / 2 ** 32;
  };
}

export function generatedLines(seed, rows) {
  const next = generator(seed);
  const normal = () => Math.sqrt(-2 * Math.log(next())) * Math.cos(2 * Math.PI * next());
  const skewed = (items, decay) => items[Math.min(items.length - 1, Math.floor(Math.log(next()) / Math.log(decay)))];
  const hex = (length) => Array.from({ length }, () => Math.floor(next() * 16).toString(16)).join("");
  const columns = {
    id: (row) => row + 1,
    invoice: (row) => `INV-${row + 1}`,
    customer_id: () => Math.ceil(next() * 1e7),
    session: () => [8, 4, 4, 4, 12].map(hex).join("-"),
    email: () => `${hex(6)}@example.com`,
    status: () => skewed(["paid", "open", "sent", "returned", "lost"], 0.25),
    country: () => skewed(COUNTRIES, 0.65),
    is_gift: () => (next() < 0.03 ? 1 : 0),
    amount: () => Math.exp(3 + normal()).toFixed(2),
    balance: () => ((next() < 0.002 ? -1 : 1) * Math.exp(5 + normal())).toFixed(2),
    views: () => Math.floor(next() ** (-1 / 1.2)),
    temperature: () => (12 + 5 * normal()).toFixed(1),
    discount: () => (next() < 0.9 ? 0 : Math.ceil(next() * 30)),
    rating: () => (next() < 0.2 ? "" : Math.ceil(next() * 5)),
    weight: () => (next() < 0.002 ? "" : (500 + 20 * normal()).toFixed(1)),
    created_at: (row) => new Date(Date.UTC(2026, 0, 1) + (row + next()) * 6e5).toISOString(),
  };
  const line = (row) =>
    Object.values(columns)
      .map((cell) => cell(row))
      .join();
  return [Object.keys(columns).join(), ...Array.from({ length: rows }, (_, row) => line(row))];
}
