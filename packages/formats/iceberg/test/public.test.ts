import { join } from "node:path";
import { describe, expect, test } from "vitest";
import {
  checkSource,
  failing,
  hasSharedData,
  NEEDS_SHARED_DATA,
  SHARED_DATA,
} from "../../../../test/support/formats.js";
import { plugin } from "../src/index.js";

describe.skipIf(!hasSharedData)(NEEDS_SHARED_DATA, () => {
  const path = join(SHARED_DATA, "iceberg/data/persistent/is_null_is_not_null");

  test("a table that was moved has its 8 rows, 4 of them without a value", async () => {
    const suite = await checkSource(plugin, { path }, [{ not_null: "value" }, { unique: "id" }]);
    expect([suite.total_rows, ...failing(suite)]).toEqual([8, 4, 0]);
  });

  test("its first snapshot has 3", async () => {
    const suite = await checkSource(plugin, { path, version: "6009550004485738065" }, [{ unique: "id" }]);
    expect(suite.total_rows).toBe(3);
  });
});
