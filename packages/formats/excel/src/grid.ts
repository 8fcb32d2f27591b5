import { open } from "node:fs/promises";
import { type Area, areaName, cellName } from "./area.js";
import { Spool } from "./spool.js";
import { damaged } from "./workbook.js";

const MOST_CELLS = 1e9;
const PAGE_SIZE = 1 << 16;

/** A row's fields in CSV, from its first value to its last. */
type Line = [row: number, left: number, right: number, fields: string];

const field = (text: string): string => (/[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

/** Collects cells on disk, since the columns that hold data are known only after the last of them. */
export class Grid {
  /** The smallest area that holds every value. */
  used: Area | undefined;
  readonly #spool: Spool<Line[]>;
  #page: Line[] = [];
  #pageSize = 0;
  #line: Line | undefined;

  constructor(spoolPath: string) {
    this.#spool = new Spool(spoolPath);
  }

  add(row: number, column: number, text: string): void {
    const line = this.#line;
    if (line && (row < line[0] || (row === line[0] && column <= line[2])))
      throw damaged(`cell ${cellName(row, column)} is repeated or out of order`);
    if (line?.[0] === row) {
      line[3] += ",".repeat(column - line[2]) + field(text);
      line[2] = column;
    } else {
      if (this.#pageSize > PAGE_SIZE) this.#flush();
      this.#line = [row, column, column, field(text)];
      this.#page.push(this.#line);
    }
    this.#pageSize += text.length + 1;
    this.used ??= { top: row, left: column, bottom: row, right: column };
    const { used } = this;
    used.bottom = row;
    if (column < used.left) used.left = column;
    if (column > used.right) used.right = column;
    if (row * (used.right - used.left + 1) > MOST_CELLS)
      throw new Error(`The values spread over ${areaName(used)}, and the limit is a billion cells. Set range`);
  }

  /** Writes a record for each row from `top` to `bottom`. */
  async writeCsv(path: string, top: number, bottom: number, signal: AbortSignal): Promise<void> {
    this.#flush();
    const { left = 1, right = 1 } = this.used ?? {};
    const empty = `${",".repeat(right - left)}\n`;
    const file = await open(path, "w");
    let next = top;
    let text = "";
    const write = async (): Promise<void> => {
      signal.throwIfAborted();
      await file.writeFile(text);
      text = "";
    };
    const padUpTo = async (row: number): Promise<void> => {
      for (; next < row; next++) {
        text += empty;
        if (text.length > PAGE_SIZE) await write();
      }
    };
    try {
      for (let index = 0; index < this.#spool.length; index++) {
        for (const [row, first, last, fields] of this.#spool.get(index)) {
          if (next < row) await padUpTo(row);
          text += `${",".repeat(first - left)}${fields}${",".repeat(right - last)}\n`;
          next++;
          if (text.length > PAGE_SIZE) await write();
        }
      }
      await padUpTo(bottom + 1);
      await write();
    } finally {
      await file.close();
    }
  }

  remove(): void {
    this.#spool.remove();
  }

  #flush(): void {
    this.#spool.add(this.#page);
    this.#page = [];
    this.#pageSize = 0;
  }
}
