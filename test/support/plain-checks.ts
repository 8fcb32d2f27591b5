// What some checks mean, in plain JavaScript that shares no code with them.

export function passesLuhn(digits) {
  const doubled = (digit) => (digit > 4 ? 2 * digit - 9 : 2 * digit);
  const terms = [...digits].reverse().map((digit, place) => (place % 2 ? doubled(Number(digit)) : Number(digit)));
  return terms.reduce((sum, term) => sum + term) % 10 === 0;
}

export const ibanRemainder = (iban) =>
  Number(BigInt((iban.slice(4) + iban.slice(0, 4)).replace(/[A-Z]/g, (letter) => Number.parseInt(letter, 36))) % 97n);

const CARD_GROUPS = ["4,4,4,4", "4,4,4,4,3", "4,6,5", "4,6,4", "4,4,4,1"];

/** Tries every stretch of the text. */
export function hasCard(text) {
  for (let start = 0; start < text.length; start++) {
    if (!/[2-6]/.test(text[start]) || /(\w|\d\.)$/.test(text.slice(0, start))) continue;
    for (let end = start + 13; end <= Math.min(text.length, start + 23); end++) {
      const groups = text.slice(start, end).split(/[ -]/);
      if (/\w/.test(text.charAt(end)) || !groups.every((group) => /^\d+$/.test(group))) continue;
      const isShaped =
        groups.length === 1 ? end - start <= 19 : CARD_GROUPS.includes(groups.map((group) => group.length).join());
      if (isShaped && passesLuhn(groups.join(""))) return true;
    }
  }
  return false;
}

/** In metres, from the angle between two vectors. */
export function distance(from, to) {
  const vector = (position) => {
    const [north, east] = position.map((degrees) => (degrees * Math.PI) / 180);
    return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
  };
  const [a, b] = [vector(from), vector(to)];
  return 2 * Math.asin(Math.min(1, Math.hypot(...a.map((each, axis) => each - b[axis])) / 2)) * 6_371_008.8;
}

/** By the winding number, which is exact for whole coordinates. */
export function isInRing([x, y], ring) {
  let winding = 0;
  for (const [index, [x2, y2]] of ring.slice(1).entries()) {
    const [x1, y1] = ring[index];
    const side = (x2 - x1) * (y - y1) - (y2 - y1) * (x - x1);
    if (side === 0 && (x - x1) * (x - x2) <= 0 && (y - y1) * (y - y2) <= 0) return true;
    if (y1 <= y && y2 > y && side > 0) winding++;
    if (y1 > y && y2 <= y && side < 0) winding--;
  }
  return winding % 2 !== 0;
}

export function isJson(text) {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

export const isRealDay = (year, month, day) =>
  new Date(Date.UTC(year, month - 1, day)).toISOString().startsWith(`${year}-${`${month}`.padStart(2, "0")}-`);
