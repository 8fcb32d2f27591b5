// An address is matched as text, in every way that it can be spelled, so no engine needs a type or an extension for it.
import { either } from "./any-of.js";

/** The first `length` of these bits are fixed. */
export interface Network {
  version: 4 | 6;
  bits: bigint;
  length: number;
}

const OCTET = "(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])";

/** No leading zeros, which some programs read as octal. */
export const IPV4 = `${OCTET}(?:[.]${OCTET}){3}`;

/** The values that the `width` bits from `start` can take in a network. */
function valuesAt({ version, bits, length }: Network, start: number, width: number): number[] {
  const least = Number((bits >> BigInt((version === 4 ? 32 : 128) - start - width)) % 2n ** BigInt(width));
  const free = Math.min(width, Math.max(0, start + width - length));
  return Array.from({ length: 2 ** free }, (_, step) => least + step);
}

const dotted = (network: Network, start: number): string =>
  [0, 8, 16, 24]
    .map((offset) => valuesAt(network, start + offset, 8))
    .map((values) => (values.length === 256 ? OCTET : either(...values.map(String))))
    .join("[.]");

/** One of the eight groups, with or without its leading zeros. */
function group(network: Network, index: number): string {
  if (index * 16 >= network.length) return "[0-9A-Fa-f]{1,4}";
  let pattern = "";
  let mayBeLeftOut = true;
  for (const offset of [0, 4, 8, 12]) {
    const values = valuesAt(network, index * 16 + offset, 4);
    const digits = values.map((value) => value.toString(16)).join("");
    pattern = `${pattern && mayBeLeftOut ? `(?:${pattern})?` : pattern}[${digits}${digits.replace(/\d/g, "").toUpperCase()}]`;
    mayBeLeftOut &&= values[0] === 0;
  }
  return pattern;
}

function ipv6Spellings(network: Network): string[] {
  const groups = Array.from({ length: 8 }, (_, index) => group(network, index));
  const mayBeZero = (index: number): boolean => (network.bits >> BigInt(112 - index * 16)) % 65_536n === 0n;
  const ending = either(groups.slice(6).join(":"), dotted(network, 96));
  const spellings = [[...groups.slice(0, 6), ending].join(":")];
  // `::` stands for the groups from `start` to just before `end`.
  for (let start = 0; start < 8; start++) {
    let end = start;
    while (end < 8 && mayBeZero(end)) end++;
    if (end === start) continue;
    // The groups that may be written or be left to `::` nest, the first of them innermost.
    const optional = groups.slice(start + 1, Math.min(end, 6)).reduce((inner, each) => `(?:${inner}${each}:)?`, "");
    const needed = groups.slice(end, 6).map((each) => `${each}:`);
    const tails = [start < 6 && optional + needed.join("") + ending, start < 7 && end >= 7 && groups[7]];
    const tail = either(...tails.filter((each) => typeof each === "string"));
    spellings.push(`${groups.slice(0, start).join(":")}::${start === 7 ? "" : end === 8 ? `${tail}?` : tail}`);
  }
  return spellings;
}

/** Matches the addresses of a network, and nothing else. */
export const networkPattern = (network: Network): string =>
  network.version === 4 ? dotted(network, 0) : either(...ipv6Spellings(network));

export const ipv6Pattern = (): string => networkPattern({ version: 6, bits: 0n, length: 0 });

const ipv4Digits = (address: string): string =>
  address.replace(/(\d+)\.?/g, (_, octet) => Number(octet).toString(16).padStart(2, "0"));

function ipv6Digits(address: string): string {
  const [head = "", tail = ""] = address.split("::").map((half) =>
    half
      .split(":")
      .map((each) => (each.includes(".") ? ipv4Digits(each) : each?.padStart(4, "0")))
      .join(""),
  );
  return head + tail.padStart(32 - head.length, "0");
}

/** From `10.0.0.0/8`, `2001:db8::/32` or one address. */
export function parseNetwork(text: string): Network {
  const [, address = "", prefix] = /^([^/]*)(?:\/(\d{1,3}))?$/.exec(text) ?? [];
  const version = address.includes(":") ? 6 : 4;
  const size = version === 4 ? 32 : 128;
  const length = Number(prefix ?? size);
  if (length > size || !new RegExp(`^${version === 4 ? IPV4 : ipv6Pattern()}$`).test(address))
    throw new Error(`${text} is not a network. Write it as 10.0.0.0/8 or 2001:db8::/32`);
  const bits = BigInt(`0x${version === 4 ? ipv4Digits(address) : ipv6Digits(address)}`);
  if (bits % 2n ** BigInt(size - length) !== 0n)
    throw new Error(`${text} has bits set after its first ${length}. Give the network's first address`);
  return { version, bits, length };
}
