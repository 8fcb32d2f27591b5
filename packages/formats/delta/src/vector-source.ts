import type { DeletionVector } from "@assayql/table-scan";
import { damaged, type VectorDescriptor } from "./actions.js";
import type { Locator } from "./locate.js";
import { unsupported } from "./protocol.js";

const Z85 = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#";
const UUID_LENGTH = 20;

function decodeZ85(text: string): Buffer {
  const bytes = Buffer.alloc(Math.ceil(text.length / 5) * 4);
  for (let at = 0; at < text.length; at += 5) {
    const digits = [...text.slice(at, at + 5)].map((digit) => Z85.indexOf(digit));
    const value = digits.reduce((sum, digit) => sum * 85 + digit, 0);
    if (digits.length < 5 || digits.includes(-1) || value >= 2 ** 32) throw damaged("a deletion vector is not in Z85");
    bytes.writeUInt32BE(value, (at / 5) * 4);
  }
  return bytes;
}

/** A folder's name may come before the UUID. */
function fileOf(encoded: string): string {
  const hex = decodeZ85(encoded.slice(-UUID_LENGTH)).toString("hex");
  const name = `deletion_vector_${hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-")}.bin`;
  return `./${encodeURIComponent(encoded.slice(0, -UUID_LENGTH))}/${name}`;
}

export function toVector(descriptor: VectorDescriptor, locator: Locator): DeletionVector {
  const { storageType, pathOrInlineDv: text, offset, sizeInBytes, cardinality: count } = descriptor;
  if (storageType === "i") return { count, source: decodeZ85(text).subarray(0, sizeInBytes) };
  if (storageType !== "u" && storageType !== "p") throw unsupported(`deletion vectors of the kind ${storageType}`);
  const path = locator.find(storageType === "u" ? fileOf(text) : text);
  // The file's first byte is its version.
  return { count, source: { path, offset: offset ?? 1, length: sizeInBytes + 8 } };
}
