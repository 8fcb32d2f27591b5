import type { Archive } from "../archive.js";
import { scanPart } from "../scan-part.js";
import { Spool } from "../spool.js";

/** Small, since cells may refer to strings in any order. */
const PAGE_LENGTH = 64;
const CACHE_BYTES = 4e6;

/** XML cannot hold most control characters, so a workbook writes `_x000D_`. */
export const unescapeText = (text: string): string =>
  text.includes("_x")
    ? text.replace(/_x([0-9a-fA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    : text;

/** The texts that cells refer to by number. There may be one for every cell, so they are kept on disk. */
export class SharedStrings {
  readonly #spool: Spool<string[]>;
  readonly #cache = new Map<number, string[]>();
  #cachedBytes = 0;

  constructor(spoolPath: string) {
    this.#spool = new Spool(spoolPath);
  }

  async load(archive: Archive, part: string): Promise<void> {
    let page: string[] = [];
    let item = "";
    let run: string | undefined;
    await scanPart(archive, part, {
      open(name, _, parent) {
        // rPh holds a guide to pronunciation, which is not part of the value.
        if (name === "t" && parent !== "rPh") run = "";
      },
      text(text) {
        if (run !== undefined) run += text;
      },
      close: (name) => {
        item += unescapeText(run ?? "");
        run = undefined;
        if (name !== "si") return;
        if (page.push(item) === PAGE_LENGTH) {
          this.#spool.add(page);
          page = [];
        }
        item = "";
      },
    });
    this.#spool.add(page);
  }

  get(index: number): string | undefined {
    const number = Math.floor(index / PAGE_LENGTH);
    let page = this.#cache.get(number);
    if (!page && number >= 0 && number < this.#spool.length) {
      if (this.#cachedBytes > CACHE_BYTES) {
        this.#cache.clear();
        this.#cachedBytes = 0;
      }
      page = this.#spool.get(number);
      this.#cache.set(number, page);
      this.#cachedBytes += this.#spool.sizeOf(number);
    }
    return page?.[index % PAGE_LENGTH];
  }

  remove(): void {
    this.#spool.remove();
  }
}
