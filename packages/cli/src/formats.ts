import type { PluginLoaders } from "@assayql/core";

/** Named one by one, so that the bundle for an install from git holds them. */
export const formats: PluginLoaders = {
  "@assayql/format-arrow": () => import("@assayql/format-arrow"),
  "@assayql/format-avro": () => import("@assayql/format-avro"),
  "@assayql/format-delta": () => import("@assayql/format-delta"),
  "@assayql/format-excel": () => import("@assayql/format-excel"),
  "@assayql/format-iceberg": () => import("@assayql/format-iceberg"),
  "@assayql/format-orc": () => import("@assayql/format-orc"),
  "@assayql/format-xml": () => import("@assayql/format-xml"),
};
