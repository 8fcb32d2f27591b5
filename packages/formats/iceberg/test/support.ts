import { mkdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { deflateRawSync } from "node:zlib";
import avro from "avsc";
import { folderWith } from "../../../../test/support/folder.js";
import { readIn, withContext } from "../../../../test/support/formats.js";
import { plugin } from "../src/index.js";

export const LOCATION = "s3://bucket/db/t";

const record = (name, fields) => ({
  type: "record",
  name,
  fields: Object.entries(fields).map(([key, type]) => ({
    name: key,
    type,
    ...(Array.isArray(type) && { default: null }),
  })),
});

const ENTRY = record("entry", {
  status: "int",
  sequence_number: ["null", "long"],
  data_file: record("file", {
    content: "int",
    file_path: "string",
    file_format: "string",
    partition: record("partition", {}),
    record_count: "long",
    key_metadata: ["null", "bytes"],
    equality_ids: ["null", { type: "array", items: "int" }],
  }),
});
const MANIFEST = record("manifest", {
  manifest_path: "string",
  manifest_length: "long",
  partition_spec_id: "int",
  sequence_number: "long",
});

function avroFile(schema, records, codec) {
  const encode = (type, value) => avro.Type.forSchema(type).toBuffer(value);
  const data = Buffer.concat(records.map((each) => encode(schema, each)));
  const sync = Buffer.alloc(16, 7);
  return Buffer.concat([
    Buffer.from("Obj\x01"),
    encode({ type: "map", values: "string" }, { "avro.schema": JSON.stringify(schema), "avro.codec": codec }),
    sync,
    encode("long", records.length),
    encode("bytes", codec === "deflate" ? deflateRawSync(data) : data),
    sync,
  ]);
}

export const ID = { id: 1, name: "id", type: "long" };

/** Runs `work` with the means to write a table that was copied from S3. */
export function withTable(work) {
  const folder = join(folderWith(), "it's [1]");
  const pathOf = (name) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    return join(folder, name);
  };
  const write = (name, content) => writeFileSync(pathOf(name), content);
  return withContext((context) => {
    const read = (options, path = "") => readIn(context, plugin, join(folder, path), options);
    return work({
      folder,
      write,
      read,
      ids: async (...args) => (await read(...args)).rows.map((row) => row.id),
      /** Writes a Parquet file, and gives its entry in a manifest. */
      async file(name, query, { ids = "{id: 1}", status = 1, sequence = null, ...more } = {}) {
        const target = pathOf(`data/${name}`).replaceAll("'", "''");
        await context.query(`COPY (${query}) TO '${target}' (FORMAT parquet${ids ? `, FIELD_IDS ${ids}` : ""})`);
        const [{ rows }] = await context.query(`SELECT count(*) AS rows FROM (${query})`);
        const file = { content: 0, file_path: `${LOCATION}/data/${name}`, file_format: "parquet", partition: {} };
        return { status, sequence_number: sequence, data_file: { ...file, record_count: rows, ...more } };
      },
      /** Writes a manifest whose sequence number is 5, and gives the snapshot. Its id is text, to keep its digits. */
      snapshot(id, entries, codec = "deflate") {
        write(`metadata/${id}-m0.avro`, avroFile(ENTRY, entries, codec));
        const manifest = {
          manifest_path: `${LOCATION}/metadata/${id}-m0.avro`,
          manifest_length: statSync(pathOf(`metadata/${id}-m0.avro`)).size,
          partition_spec_id: 0,
          sequence_number: 5,
        };
        write(`metadata/snap-${id}.avro`, avroFile(MANIFEST, [manifest], codec));
        const total = entries.filter((entry) => entry.status !== 2 && entry.data_file.content === 0).length;
        const summary = { "total-data-files": String(total) };
        return { "snapshot-id": id, "manifest-list": `${LOCATION}/metadata/snap-${id}.avro`, summary };
      },
      /** Writes a metadata file whose current snapshot is the last. */
      commit(name, snapshots, { fields = [ID], pack = (text) => text, ...more } = {}) {
        const metadata = {
          "format-version": 2,
          "table-uuid": "one",
          location: LOCATION,
          schemas: [{ "schema-id": 0, fields }],
          "current-schema-id": 0,
          "partition-specs": [{ "spec-id": 0, fields: [] }],
          "current-snapshot-id": snapshots.at(-1)?.["snapshot-id"] ?? -1,
          snapshots,
          ...more,
        };
        write(`metadata/${name}`, pack(JSON.stringify(metadata).replace(/(snapshot-id":)"(\d+)"/g, "$1$2")));
      },
    });
  });
}
