const SPACE = 0x20;
const LF = 0x0a;
const CR = 0x0d;

/** Each as its byte. */
export interface Syntax {
  delimiter: number;
  quote: number;
}

/** With no quote character, one that no byte equals. */
export const syntaxOf = (delimiter: string, quote: string): Syntax => ({
  delimiter: delimiter.charCodeAt(0),
  quote: quote === "" ? -1 : quote.charCodeAt(0),
});

export interface CsvRecord {
  /** Where its content ends, and where the next record starts. */
  end: number;
  next: number;
  fields: number;
  /** Fields up to the last one that is not empty. A separator at the end of a line adds nothing to this. */
  filled: number;
  /** Line breaks inside quotes. */
  breaks: number;
  /** A quote was not closed, or text follows the closing one. The record is then its first line alone. */
  badQuote: boolean;
}

/** How much of the file the bytes hold: `more` may follow, or the `last` of it, or `enough` to give up on an open quote. */
export type Extent = "more" | "enough" | "last";

/**
 * The record at `start`, or undefined if more bytes are needed. It takes what DuckDB's strict reader takes: RFC 4180,
 * one space before an opening quote, any after a closing one, and a quote inside an unquoted field as text.
 * `bounds` collects where each field starts and ends.
 */
export function scanRecord(
  bytes: Buffer,
  start: number,
  { delimiter, quote }: Syntax,
  extent: Extent,
  bounds?: number[],
): CsvRecord | undefined {
  let [fields, filled, breaks, at] = [0, 0, 0, start];
  const { length } = bytes;
  for (;;) {
    const fieldStart = at;
    let isEmpty: boolean;
    if (delimiter !== SPACE && bytes[at] === SPACE && bytes[at + 1] === quote) at++;
    if (bytes[at] === quote) {
      const opening = at;
      while (bytes[at] === quote) {
        for (at++; at < length && bytes[at] !== quote; at++)
          if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) breaks++;
        if (at === length) return extent === "more" ? undefined : firstLine(bytes, start, extent);
        at++;
        while (delimiter !== SPACE && bytes[at] === SPACE) at++;
      }
      if (at < length && bytes[at] !== delimiter && bytes[at] !== LF && bytes[at] !== CR)
        return firstLine(bytes, start, extent);
      isEmpty = at - opening === 2;
    } else {
      for (let byte = bytes[at]; at < length && byte !== delimiter && byte !== LF && byte !== CR; byte = bytes[at])
        at++;
      isEmpty = at === fieldStart;
    }
    fields++;
    if (!isEmpty) filled = fields;
    bounds?.push(fieldStart, at);
    if (bytes[at] !== delimiter) break;
    at++;
  }
  const next = afterLineEnd(bytes, at, extent);
  return next === undefined ? undefined : { end: at, next, fields, filled, breaks, badQuote: false };
}

function afterLineEnd(bytes: Buffer, end: number, extent: Extent): number | undefined {
  const mayGoOn = end === bytes.length || (bytes[end] === CR && end + 1 === bytes.length);
  if (mayGoOn) return extent === "last" ? bytes.length : undefined;
  return bytes[end] === CR && bytes[end + 1] === LF ? end + 2 : end + 1;
}

/** A stray quote costs one line, and not all the lines up to the next quote. */
function firstLine(bytes: Buffer, start: number, extent: Extent): CsvRecord | undefined {
  let end = start;
  while (end < bytes.length && bytes[end] !== LF && bytes[end] !== CR) end++;
  const next = afterLineEnd(bytes, end, extent);
  return next === undefined ? undefined : { end, next, fields: 0, filled: 0, breaks: 0, badQuote: true };
}

export function fieldTexts(bytes: Buffer, bounds: readonly number[], quote: string): string[] {
  const texts: string[] = [];
  for (let index = 0; index < bounds.length; index += 2) {
    const written = bytes.toString("utf8", bounds[index], bounds[index + 1]);
    const bare = written.replace(/^ /, "");
    const isQuoted = quote !== "" && bare.startsWith(quote);
    texts.push(isQuoted ? bare.slice(1, bare.lastIndexOf(quote)).replaceAll(quote + quote, quote) : written);
  }
  return texts;
}
