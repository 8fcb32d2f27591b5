import type { Readable } from "node:stream";
import { promisify } from "node:util";
import { crc32 } from "node:zlib";
import yauzl from "yauzl";
import { damaged, passwordProtected } from "./workbook.js";

const openZip = promisify<string, yauzl.Options, yauzl.ZipFile>(yauzl.open);

/** A zip file's parts, in any order. Their names ignore case. */
export class Archive {
  private constructor(
    private readonly zip: yauzl.ZipFile,
    private readonly entries: Map<string, yauzl.Entry>,
    private readonly signal: AbortSignal,
  ) {}

  static async open(path: string, signal: AbortSignal): Promise<Archive> {
    let zip: yauzl.ZipFile | undefined;
    try {
      zip = await openZip(path, { autoClose: false });
      const entries = new Map<string, yauzl.Entry>();
      zip.on("entry", (entry: yauzl.Entry) => entries.set(entry.fileName.toLowerCase(), entry));
      await new Promise((resolve, reject) => zip?.on("end", resolve).on("error", reject));
      return new Archive(zip, entries, signal);
    } catch (cause) {
      zip?.close();
      throw damaged(`it is cut short, or is no whole zip file (${(cause as Error).message})`, cause);
    }
  }

  /** As declared. Reading a part stops where it passes its declared size. */
  get unpackedSize(): number {
    return [...this.entries.values()].reduce((sum, entry) => sum + entry.uncompressedSize, 0);
  }

  has(name: string): boolean {
    return this.entries.has(name.toLowerCase());
  }

  async *read(name: string): AsyncGenerator<Buffer> {
    const entry = this.entries.get(name.toLowerCase());
    if (!entry) throw damaged(`its part ${name} is missing`);
    if (entry.isEncrypted()) throw passwordProtected();
    let checksum = 0;
    try {
      const stream = await new Promise<Readable>((resolve, reject) =>
        this.zip.openReadStream(entry, (error, opened) => (error ? reject(error) : resolve(opened))),
      );
      for await (const chunk of stream) {
        this.signal.throwIfAborted();
        checksum = crc32(chunk, checksum);
        yield chunk;
      }
    } catch (cause) {
      this.signal.throwIfAborted();
      throw damaged(`${name} cannot be unpacked (${(cause as Error).message})`, cause);
    }
    if (checksum !== entry.crc32) throw damaged(`${name} does not match its checksum`);
  }

  /** Checks every part's size and checksum, for a reader that does not. */
  async verify(): Promise<void> {
    for (const name of this.entries.keys()) for await (const _ of this.read(name));
  }

  close(): void {
    this.zip.close();
  }
}
