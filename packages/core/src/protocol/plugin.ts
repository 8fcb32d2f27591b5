import type { Check } from "./check.js";
import type { Connector } from "./connector.js";
import type { FileFormat } from "./format.js";

/** A plugin package exports one of these as `plugin`, or as its default export. */
export interface Plugin {
  /** The package's name. */
  name: string;
  apiVersion: 1;
  checks?: readonly Check[];
  connectors?: readonly Connector[];
  formats?: readonly FileFormat[];
}

/** By package name, how to import it when a rule needs it. */
export type PluginLoaders = Readonly<Record<string, (() => Promise<{ plugin: Plugin }>) | undefined>>;
