import type { Progress } from "@assayql/core";
import { visible } from "./visible.js";

/** A quick run shows nothing. */
const DELAY_MS = 500;
const REDRAW_MS = 200;
const BAR = 20;
const ERASE_LINE = "\r\x1b[K";

const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);

function describe({ done, planned, transfer }: Progress): { share: number; state: string } {
  if (!transfer)
    return { share: done / planned, state: `scan ${Math.min(planned, Math.floor(done) + 1)} of ${planned}` };
  const of = transfer.total ? ` of ${megabytes(transfer.total)}` : "";
  return {
    share: transfer.total ? transfer.done / transfer.total : 0,
    state: `download ${megabytes(transfer.done)}${of} MB`,
  };
}

/** One line on standard error, redrawn while a long run lasts. */
export class ProgressLine {
  readonly #started = Date.now();
  readonly #timer = setInterval(() => this.#draw(), REDRAW_MS).unref();
  #latest: Progress | undefined;
  #isDrawn = false;

  readonly update = (progress: Progress): void => {
    this.#latest = progress;
  };

  clear(): void {
    clearInterval(this.#timer);
    if (this.#isDrawn) process.stderr.write(ERASE_LINE);
  }

  #draw(): void {
    const age = Date.now() - this.#started;
    if (age < DELAY_MS) return;
    const { share, state } = this.#latest ? describe(this.#latest) : { share: 0, state: "opening" };
    const filled = Math.floor(BAR * Math.min(1, share));
    // Kept to one column a character, since a line that wraps cannot be erased.
    const name = visible(this.#latest?.source ?? "").replace(/[^ -~]/gu, "?");
    const line = `[${"#".repeat(filled).padEnd(BAR, "-")}] ${Math.floor(age / 1000)}s ${state} ${name}`;
    process.stderr.write(ERASE_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    this.#isDrawn = true;
  }
}
