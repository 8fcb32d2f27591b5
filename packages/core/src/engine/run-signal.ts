import { setMaxListeners } from "node:events";
import { SourceError } from "../errors.js";
import { formatDuration } from "../values/duration.js";
import type { RunOptions } from "./api.js";

const LONGEST_TIMER = 2 ** 31 - 1;

/** One signal for the caller's cancellation and the time limit. Its reason is what the checks report. */
export function runSignal({ signal, timeout }: Pick<RunOptions, "signal" | "timeout">): {
  signal: AbortSignal;
  release(): void;
} {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  const cancel = (): void => controller.abort(new SourceError("cancelled", "The run was cancelled"));
  const expire = (): void =>
    controller.abort(new SourceError("timeout", `The run timed out after ${formatDuration(timeout ?? 0)}`));
  const timer = timeout === undefined ? undefined : setTimeout(expire, Math.min(timeout, LONGEST_TIMER));
  if (signal?.aborted) cancel();
  signal?.addEventListener("abort", cancel);
  return {
    signal: controller.signal,
    release() {
      clearTimeout(timer);
      signal?.removeEventListener("abort", cancel);
    },
  };
}
