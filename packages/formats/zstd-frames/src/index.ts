import { createRequire } from "node:module";
import { dirname } from "node:path";

type Library = typeof import("@bokuweb/zstd-wasm");

let ready: Promise<Library> | undefined;

const OUTPUT_TOO_SMALL = /code -70$/;

/** A copy that nothing else has: a second `init`, by another format or by the program, would corrupt its memory. */
async function loadOwnCopy(): Promise<Library> {
  const require = createRequire(import.meta.url);
  const folder = dirname(require.resolve("@bokuweb/zstd-wasm"));
  const evict = (): object => {
    const entries = Object.entries(require.cache).filter(([path]) => path.startsWith(folder));
    for (const [path] of entries) delete require.cache[path];
    return Object.fromEntries(entries);
  };
  const shared = evict();
  const library: Library = require("@bokuweb/zstd-wasm");
  evict();
  Object.assign(require.cache, shared);
  await library.init();
  return library;
}

/** What a frame's header says that it unpacks to. Streaming writers leave it out. */
function declaredSize(frame: Uint8Array): number | undefined {
  if (frame.length < 9 || Buffer.from(frame.subarray(0, 4)).readUInt32LE() !== 0xfd2fb528)
    throw new Error("it is no zstd frame");
  const flags = frame[4] as number;
  const hasWindow = (flags & 0x20) === 0;
  const width = flags >> 6 ? 1 << (flags >> 6) : hasWindow ? 0 : 1;
  if (width === 0) return undefined;
  const start = (hasWindow ? 6 : 5) + ((1 << (flags & 3)) >> 1);
  return (
    frame.subarray(start, start + width).reduceRight((size, byte) => size * 256 + byte, 0) + (width === 2 ? 256 : 0)
  );
}

/** The reference library, as WebAssembly: unlike the ports to JavaScript, it verifies a frame's size and checksum. */
export async function loadZstd(): Promise<(packed: Uint8Array, limit: number) => Uint8Array> {
  ready ??= loadOwnCopy();
  const { decompress } = await ready;
  return (packed, limit) => {
    // The library allocates whatever the header asks for.
    const declared = declaredSize(packed);
    if (declared !== undefined && declared > limit) throw new Error(`it unpacks to more than ${limit} bytes`);
    for (let room = Math.min(limit, 2 ** 20 + packed.length * 8); ; room = Math.min(limit, room * 4)) {
      try {
        return decompress(packed, { defaultHeapSize: room });
      } catch (cause) {
        const needsRoom = declared === undefined && OUTPUT_TOO_SMALL.test(String(cause));
        if (!needsRoom) throw new Error("its zstd data is not valid", { cause });
        if (room === limit) throw new Error(`it unpacks to more than ${limit} bytes`);
      }
    }
  };
}
