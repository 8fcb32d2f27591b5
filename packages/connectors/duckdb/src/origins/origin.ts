import type { ConnectContext } from "@assayql/core";
import type { ReaderOptions } from "../config.js";

/** Where a source's files come from. */
export interface FileOrigin {
  /** Makes files local. It is asked once for each request, and fails with a `SourceError`. */
  fetch(request: FileRequest, signal: AbortSignal): Promise<LocalFiles>;
  close?(): Promise<void>;
}

/** With neither field, the source's own files. */
export interface FileRequest {
  /** The `path` of the suite or check, which lies under the source's own. */
  path?: string;
  /** A file or glob that the user's SQL names, which lies under both. */
  file?: string;
}

export interface LocalFiles {
  /** An absolute path: a file, a glob, or a folder that holds the files and no others. */
  path: string;
  /** The table's name. The default is the stem of the path. */
  name?: string;
  /** What the origin knows of the files, such as their format. The source's own options win, unless one is here as undefined: the origin has applied it. */
  options?: ReaderOptions;
  /** Changes when the files do. The default goes by their content. */
  fingerprint?: string;
  notes?: string[];
}

export interface OriginContext extends ConnectContext {
  /** An empty folder, which is removed when the run ends. */
  scratch: string;
}
