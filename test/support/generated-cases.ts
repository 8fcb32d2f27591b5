// Conformance cases from a seed. Plain JavaScript sorts the rows, and a check must fail all of one sort and none of the other.
import { BlockList, isIPv6 } from "node:net";
import { distance, hasCard, ibanRemainder, isInRing, isJson, isRealDay, passesLuhn } from "./plain-checks.js";
import { randomFrom } from "./random.js";

const ROWS = 250;

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const digits = (random, count) => times(count, () => random.below(10)).join("");
const withLuhn = (start) => times(10, (digit) => start + digit).find(passesLuhn);

function mutated(random, text, alphabet) {
  const at = random.below(text.length);
  return (
    text.slice(0, at) + (random.chance(0.3) ? "" : random.pick(alphabet)) + text.slice(at + random.below(2)) || "x"
  );
}

const IBAN_LENGTHS = { NO: 15, BE: 16, DE: 22, FR: 27, MT: 31, RU: 33 };

function iban(random) {
  const [country, length] = random.pick(Object.entries(IBAN_LENGTHS));
  const size = length - 4 + random.pick([0, 0, 0, 0, 1, -1]);
  const account = times(size, () => random.below(random.chance(0.4) ? 36 : 10).toString(36))
    .join("")
    .toUpperCase();
  const check = random.chance(0.8) ? 98 - ibanRemainder(`${country}00${account}`) : 2 + random.below(97);
  const compact = country + String(check).padStart(2, "0") + account;
  return [
    random.chance(0.5) ? compact : compact.replace(/.{4}(?!$)/g, "$& "),
    compact.length === length && ibanRemainder(compact) === 1,
  ];
}

function spellIpv6(random, groups) {
  const parts = groups.map((group) => group.toString(16).padStart(1 + random.below(4), "0"));
  const isDotted = random.chance(0.2);
  if (isDotted)
    parts.splice(
      6,
      2,
      groups
        .slice(6)
        .flatMap((group) => [group >> 8, group & 255])
        .join("."),
    );
  const [start, last] = [random.below(8), isDotted ? 6 : 8];
  let end = start;
  while (end < last && groups[end] === 0 && random.chance(0.85)) end++;
  const text = end === start ? parts.join(":") : `${parts.slice(0, start).join(":")}::${parts.slice(end).join(":")}`;
  return random.chance(0.3) ? text.toUpperCase() : text;
}

function inCidr(random, version) {
  const [count, width] = version === 4 ? [4, 8] : [8, 16];
  const size = count * width;
  const any = () => times(count, () => (random.chance(0.6) ? 0 : random.below(2 ** (1 + random.below(width)))));
  const bitsOf = (groups) => groups.map((group) => group.toString(2).padStart(width, "0")).join("");
  const spell = (bits) => {
    const groups = times(count, (index) => Number.parseInt(bits.substr(index * width, width), 2));
    return version === 4 ? groups.join(".") : spellIpv6(random, groups);
  };
  const prefixes = times(3, () => bitsOf(any()).slice(0, 8 + random.below(size - 7)));
  const list = new BlockList();
  const networks = prefixes.map((prefix) => {
    const first = spell(prefix.padEnd(size, "0"));
    list.addSubnet(first, prefix.length, `ipv${version}`);
    return `${first}/${prefix.length}`;
  });
  const row = () => {
    const prefix = random.pick(prefixes);
    const flipped = random.chance(0.5) ? -1 : random.below(prefix.length);
    const bits = [...prefix].map((bit, index) => (index === flipped ? 1 - bit : bit)).join("");
    const address = spell(bits + bitsOf(any()).slice(prefix.length));
    return [address, list.check(address, `ipv${version}`)];
  };
  return { type: "in_cidr", options: { networks }, row };
}

function json(random, depth = 0) {
  if (depth > 4 || random.chance(0.35)) return random.pick([0, -1.5, 1e21, true, null, "", 'S"V\\', "é\n", "[1]"]);
  const items = times(random.below(3), () => json(random, depth + 1));
  return random.chance(0.5) ? items : Object.fromEntries(items.map((item, index) => [`k${index}`, item]));
}

/** Each gives a check, and a maker of rows: the values, and then whether they pass. */
const SUBJECTS = {
  luhn: (random) => ({
    type: "luhn",
    row() {
      const start = digits(random, 1 + random.below(23));
      const number = random.chance(0.5) ? withLuhn(start) : start + random.below(10);
      return [number.replace(/\d{4}(?!$)/g, `$&${random.pick(["", " ", "-"])}`), passesLuhn(number)];
    },
  }),
  iban: (random) => ({ type: "iban", row: () => iban(random) }),
  "in_cidr, version 4": (random) => inCidr(random, 4),
  "in_cidr, version 6": (random) => inCidr(random, 6),
  ipv6: (random) => ({
    type: "ipv6",
    row() {
      const address = spellIpv6(
        random,
        times(8, () => (random.chance(0.6) ? 0 : random.below(65_536))),
      );
      const text = random.chance(0.3) ? address : mutated(random, address, ":::.0g");
      return [text, isIPv6(text)];
    },
  }),
  "no_pii, cards": (random) => ({
    type: "no_pii",
    options: { kinds: ["card"] },
    row() {
      const candidate = () => {
        const groups = random.pick([
          [12],
          [13],
          [16],
          [19],
          [20],
          [4],
          [4, 4, 4, 4],
          [4, 6, 5],
          [4, 4, 4, 4, 3],
          [4, 6, 4],
        ]);
        const start = digits(random, groups.reduce((sum, group) => sum + group) - 1);
        const number = [...(random.chance(0.6) ? withLuhn(start) : start + random.below(10))];
        return groups.map((group) => number.splice(0, group).join("")).join(random.pick(" -"));
      };
      const between = () => random.pick(["", " ", " ", "-", ".", "x", ", é and so on. ", "\n", ' "a" ']);
      const text = between() + times(1 + random.below(3), () => candidate() + between()).join("");
      return [text, !hasCard(text)];
    },
  }),
  "no_pii, IBANs": (random) => ({
    type: "no_pii",
    options: { kinds: ["iban"] },
    row() {
      const candidates = times(1 + random.below(3), () => iban(random)).filter(
        ([text, isValid]) => isValid || !text.includes(" "),
      );
      const text = candidates.map(([each]) => each + random.pick([", ", " or ", ".\n"])).join("");
      return [`pay ${text}`, !candidates.some(([, isValid]) => isValid)];
    },
  }),
  within_radius(random) {
    const center = [random.below(181) - 90, random.below(361) - 180];
    const metres = (3000 + random.below(14_000)) * 1000;
    const row = () => {
      const position = [random.below(18_001) / 100 - 90, random.below(36_001) / 100 - 180];
      return [...position, distance(center, position) <= metres];
    };
    return {
      type: "within_radius",
      options: { center_latitude: center[0], center_longitude: center[1], radius: `${metres}m` },
      row,
    };
  },
  within_polygon(random) {
    const point = () => [random.below(13) - 6, random.below(13) - 6];
    const corners = times(5 + random.below(8), point);
    const ring = [...corners, corners[0]];
    const polygon = `POLYGON((${ring.map(([x, y]) => `${x / 10} ${y / 10}`).join(", ")}))`;
    const row = (position = point()) => [position[1] / 10, position[0] / 10, isInRing(position, ring)];
    return { type: "within_polygon", options: { polygon }, row };
  },
  valid_json: (random) => ({
    type: "valid_json",
    row() {
      const whole = JSON.stringify(json(random), null, random.below(2));
      const text = random.chance(0.2) ? whole : mutated(random, whole, '[]{},:"\\ 0.-eSV\t');
      return [text, isJson(text)];
    },
  }),
  valid_date: (random) => ({
    type: "valid_date",
    options: { format: "D.M.YYYY" },
    row() {
      const year = random.pick([1900, 2000, 2400, 1000 + random.below(2000), 2020 + random.below(9)]);
      const [month, day] = [random.pick([2, 1 + random.below(12)]), 27 + random.below(6)];
      return [`${day}.${month}.${year}`, isRealDay(year, month, day)];
    },
  }),
  multiple_of(random) {
    const step = BigInt(2 + random.below(10 ** (1 + random.below(6))));
    const spell = (units) =>
      String(units)
        .padStart(5, "0")
        .replace(/\d{4}$/, ".$&");
    const row = () => {
      const units = step * BigInt(digits(random, 1 + random.below(40))) + BigInt(random.below(2));
      return [random.pick(["", "-"]) + spell(units), units % step === 0n];
    };
    return { type: "multiple_of", options: { factor: spell(step) }, row };
  },
};

export const generatedCases = (seed) =>
  Object.entries(SUBJECTS).map(([name, subject]) => {
    const { type, options, row } = subject(randomFrom(seed));
    const rows = times(ROWS, () => row());
    const isPosition = rows[0].length === 3;
    const columns = isPosition ? { latitude: "lat", longitude: "lon" } : { column: "v" };
    const counts = [true, false].map((passes) => rows.filter((each) => each.at(-1) === passes).length);
    if (counts.includes(0)) throw new Error(`Seed ${seed} gives rows of one sort only for ${name}`);
    return {
      name: `generated: ${name}, seed ${seed}`,
      needs: [],
      tables: {
        t: {
          columns: [
            ...Object.values(columns).map((name) => ({ name, type: isPosition ? "float" : "text" })),
            { name: "passes", type: "integer" },
          ],
          rows: rows.map((each) => [...each.slice(0, -1), Number(each.at(-1))].map(String)),
        },
      },
      files: {},
      rules: `checks: ${JSON.stringify([1, 0].map((passes) => ({ [type]: { ...columns, ...options, filter: `passes = ${passes}` } })))}`,
      now: "2026-03-10T06:00:00Z",
      vars: {},
      expect: {
        exit_code: 1,
        checks: [
          { row_count: counts[0], failing_rows: 0 },
          { row_count: counts[1], failing_rows: counts[1] },
        ],
      },
    };
  });
