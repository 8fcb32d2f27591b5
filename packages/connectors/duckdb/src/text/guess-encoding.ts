import { isAscii, isUtf8 } from "node:buffer";
import { createReadStream } from "node:fs";
import { CODE_PAGES } from "./code-pages.js";
import { loadIconv } from "./encodings.js";

const WORDS_FROM_A_CHUNK = 500;
const WORDS_COMPARED = 300;

/** Every encoding here keeps digits, white space and the usual separators out of its characters. */
const WORD = /[@-~]{0,40}[\x80-\xff][@-~\x80-\xff]{0,200}/g;

/** A winner must be ahead by this much, unless it is the usual code page. */
const MARGIN = 0.1;

/** Words from all over the file that hold more than ASCII, as Latin-1. */
async function sampleWords(path: string, signal: AbortSignal): Promise<Set<string>> {
  const words = new Set<string>();
  for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20, signal }) as AsyncIterable<Buffer>) {
    if (isAscii(chunk)) continue;
    const text = chunk.toString("latin1");
    let left = words.size < 100 * WORDS_COMPARED ? WORDS_FROM_A_CHUNK : 0;
    for (const [word] of text.matchAll(WORD)) {
      if (left-- === 0) break;
      words.add(word);
    }
  }
  return words;
}

/**
 * For a file that is not valid UTF-8: its code page, or `utf-8` if it is that with stray bytes.
 * Throws if two code pages read it differently and as well.
 */
export async function guessEncoding(path: string, signal: AbortSignal): Promise<string> {
  const words = [...(await sampleWords(path, signal))].map((word) => Buffer.from(word, "latin1"));
  const foreign = words.filter((word) => !isUtf8(word));
  // A word in a code page is valid UTF-8 by chance a few times in a hundred.
  if (foreign.length === 0 || (words.length - foreign.length) * 5 >= words.length) return "utf-8";

  const readings = CODE_PAGES.map((page) => {
    const texts = foreign.slice(0, WORDS_COMPARED).map((word) => loadIconv().decode(word, page.name));
    const parts = texts.flatMap((text) => text.split(/[@[-`{-~]/)).filter((part) => /[^ -~]/.test(part));
    const oddness = parts.reduce((sum, part) => sum + (/[\ufffd\x80-\x9f]/.test(part) ? 20 : page.oddness(part)), 0);
    return { name: page.name, text: texts.join(), oddness: oddness + (page.mixesLanguages?.(texts.join()) ? 0.3 : 0) };
  });
  const [best, ...rest] = readings.toSorted((a, b) => a.oddness - b.oddness) as [Reading, ...Reading[]];
  const usual = readings[0] as Reading;
  if (best.text === usual.text || usual.oddness <= best.oddness + MARGIN) return usual.name;
  const rival = rest.find((each) => each.text !== best.text && each.oddness < best.oddness + MARGIN - 1e-9);
  if (rival) throw new Error(`it is not UTF-8, and could be ${best.name} or ${rival.name}. Set encoding`);
  return best.name;
}

interface Reading {
  name: string;
  text: string;
  oddness: number;
}
