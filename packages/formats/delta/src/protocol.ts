import { damaged, type Metadata, type Protocol } from "./actions.js";

const FEATURES = new Set([
  "columnMapping",
  "deletionVectors",
  "timestampNtz",
  "typeWidening",
  "typeWidening-preview",
  "v2Checkpoint",
  "vacuumProtocolCheck",
  // These only allow a type. A column that has it is refused with the schema.
  "variantShredding",
  "variantShredding-preview",
  "variantType",
  "variantType-preview",
]);

export const unsupported = (what: string): Error => new Error(`The table uses ${what}, which is not supported`);

export function checkProtocol(
  { minReaderVersion, readerFeatures }: Protocol,
  { format, configuration }: Metadata,
): void {
  if (minReaderVersion > 3) throw unsupported(`version ${minReaderVersion} of Delta's reader protocol`);
  const unknown = (readerFeatures ?? []).filter((feature) => !FEATURES.has(feature));
  if (unknown.length > 0) throw unsupported(`the reader feature ${unknown.join(" and ")}`);
  // Its files could then have either kind of name, and the wrong one would give columns of NULLs.
  const isMapped = String(configuration?.["delta.columnMapping.mode"] ?? "none").toLowerCase() !== "none";
  if (isMapped && minReaderVersion !== 2 && !readerFeatures?.includes("columnMapping"))
    throw damaged("it sets delta.columnMapping.mode, which its protocol does not allow");
  const provider = format?.provider ?? "parquet";
  if (provider !== "parquet") throw unsupported(`data files of the format ${provider}`);
}
