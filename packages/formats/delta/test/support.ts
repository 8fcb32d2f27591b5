import { mkdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { crc32 } from "node:zlib";
import { folderWith } from "../../../../test/support/folder.js";
import { readIn, withContext } from "../../../../test/support/formats.js";
import { plugin } from "../src/index.js";

export const field = (name, type, metadata = {}) => ({ name, type, nullable: true, metadata });

export const start = (fields = [field("id", "long")], { protocol = {}, ...metaData } = {}) => [
  { protocol: { minReaderVersion: 1, minWriterVersion: 2, ...protocol } },
  { metaData: { schemaString: JSON.stringify({ type: "struct", fields }), partitionColumns: [], ...metaData } },
];

export const logName = (version, extension = "json") => `_delta_log/${String(version).padStart(20, "0")}.${extension}`;

/** Runs `work` with the means to write a table, in a folder whose name DuckDB would take for a glob and a partition. */
export function withTable(work) {
  const folder = join(folderWith(), "it's [1]", "id=9");
  const pathOf = (name) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    return join(folder, name);
  };
  return withContext((context) => {
    const write = (name, content) => writeFileSync(pathOf(name), content);
    const read = (options) => readIn(context, plugin, folder, options);
    return work({
      folder,
      context,
      write,
      read,
      ids: async (options) => (await read(options)).rows.map((row) => row.id),
      commit: (version, ...actions) =>
        write(
          logName(version),
          actions
            .flat()
            .map((each) => `${JSON.stringify(each)}\n`)
            .join(""),
        ),
      /** Writes a Parquet file, and gives the action that adds it. */
      async file(name, query, more = {}, copyOptions = "") {
        await context.query(
          `COPY (${query}) TO '${pathOf(name).replaceAll("'", "''")}' (FORMAT parquet ${copyOptions})`,
        );
        return { add: { path: encodeURI(name), size: statSync(pathOf(name)).size, partitionValues: {}, ...more } };
      },
    });
  });
}

const Z85 = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#";

export function z85(bytes) {
  const padded = Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
  let text = "";
  for (let at = 0; at < padded.length; at += 4)
    for (let power = 4; power >= 0; power--) text += Z85[Math.floor(padded.readUInt32BE(at) / 85 ** power) % 85];
  return text;
}

/** A vector of at most 4,096 rows below 65,536, in order. */
export const bitmap = (rows) =>
  Buffer.concat(
    [
      Uint32Array.of(1681511377, 1, 0, 0, 12346, 1),
      Uint16Array.of(0, rows.length - 1),
      Uint32Array.of(16),
      Uint16Array.from(rows),
    ].map((part) => Buffer.from(part.buffer)),
  );

export const inline = (rows) => ({
  storageType: "i",
  pathOrInlineDv: z85(bitmap(rows)),
  sizeInBytes: bitmap(rows).length,
  cardinality: rows.length,
});

export function vectorFile(rows) {
  const bytes = bitmap(rows);
  const file = Buffer.concat([Buffer.of(1, 0, 0, 0, 0), bytes, Buffer.alloc(4)]);
  file.writeUInt32BE(bytes.length, 1);
  file.writeUInt32BE(crc32(bytes), file.length - 4);
  return file;
}
