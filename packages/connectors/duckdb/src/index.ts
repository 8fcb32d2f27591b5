import type { ObjectOption, Plugin } from "@assayql/core";
import { databaseConfig, fileConfig, memoryConfig } from "./config.js";
import { DuckDbConnection } from "./connection.js";
import { dialect } from "./dialect.js";
import { localPlace } from "./origins/local-place.js";
import { memoryPlace } from "./origins/memory-place.js";
import type { Place, PlacedConnector } from "./origins/place.js";

export { type ReaderOptions, readerOptions } from "./config.js";
export { failingRowsFolder } from "./export/failing-rows-folder.js";
export { defineFileConnector } from "./origins/file-connector.js";
export type { FileOrigin, FileRequest, LocalFiles, OriginContext } from "./origins/origin.js";

function connectorOf<Config>(
  type: string,
  config: ObjectOption<Config>,
  place: (...given: Parameters<PlacedConnector<Config>["place"]>) => Place,
): PlacedConnector<Config> {
  const connector: PlacedConnector<Config> = {
    type,
    config,
    dialect,
    holdsFiles: type !== "duckdb",
    connect: (given, context) => DuckDbConnection.open(connector, given, context),
    place: async (...given) => place(...given),
  };
  return connector;
}

/** The source types `file`, `memory` and `duckdb`. */
export const plugin: Plugin = {
  name: "@assayql/connector-duckdb",
  apiVersion: 1,
  connectors: [
    connectorOf("file", fileConfig, (config, ...rest) =>
      config.path === "-" ? memoryPlace("-", config, ...rest) : localPlace(config, ...rest),
    ),
    connectorOf("memory", memoryConfig, (config, ...rest) => memoryPlace(config.name, config, ...rest)),
    connectorOf("duckdb", databaseConfig, (_, ...rest) => localPlace({}, ...rest)),
  ],
};
