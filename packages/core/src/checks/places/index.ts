import type { Check } from "../../protocol/check.js";
import { latitude } from "./latitude.js";
import { longitude } from "./longitude.js";
import { notNullIsland } from "./not-null-island.js";
import { validWkt } from "./valid-wkt.js";
import { withinBbox } from "./within-bbox.js";
import { withinPolygon } from "./within-polygon.js";
import { withinRadius } from "./within-radius.js";

export const placeChecks: readonly Check[] = [
  latitude,
  longitude,
  notNullIsland,
  withinBbox,
  withinRadius,
  withinPolygon,
  validWkt,
];
