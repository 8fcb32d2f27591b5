import { mkdtemp } from "node:fs/promises";
import { join } from "node:path";
import type { Connector, ObjectOption } from "@assayql/core";
import type { ReaderOptions } from "../config.js";
import { DuckDbConnection } from "../connection.js";
import { dialect } from "../dialect.js";
import type { FileOrigin, OriginContext } from "./origin.js";
import type { PlacedConnector } from "./place.js";
import { remotePlace } from "./remote-place.js";

/** A connector for files that are elsewhere. It makes them local, and they are then read like any others. */
export function defineFileConnector<Config extends ReaderOptions>(definition: {
  type: string;
  /** It should hold `readerOptions`. */
  config: ObjectOption<Config>;
  open(config: Config, context: OriginContext): FileOrigin | Promise<FileOrigin>;
}): Connector<Config> {
  const connector: PlacedConnector<Config> = {
    type: definition.type,
    config: definition.config,
    dialect,
    holdsFiles: true,
    connect: (config, context) => DuckDbConnection.open(connector, config, context),
    async place(config, context, space) {
      const scratch = await mkdtemp(join(space.database.scratch, "origin-"));
      return remotePlace(await definition.open(config, { ...context, scratch }), config, space);
    },
  };
  return connector;
}
