import type { PluginLoaders } from "@assayql/core";

/** Named one by one, so that the bundle for an install from git holds them. */
export const formats: PluginLoaders = {
  "@assayql/format-delta": () => import("@assayql/format-delta"),
  "@assayql/format-excel": () => import("@assayql/format-excel"),
  "@assayql/format-iceberg": () => import("@assayql/format-iceberg"),
  "@assayql/format-xml": () => import("@assayql/format-xml"),
};
