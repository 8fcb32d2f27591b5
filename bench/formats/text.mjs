// The text formats that the file connector reads by itself, each in a form that misses its fast path.
import { createWriteStream } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";

function* lines(rows, header, line) {
  let text = header;
  for (let id = 1; id <= rows; id++) {
    const day = new Date(Date.UTC(2025, 0, 1 + (id % 365))).toISOString().slice(0, 10);
    text += `${line({ id, name: `Zürich ${id}`, amount: (((id * 7919) % 100_000) / 100).toFixed(2), day })}\n`;
    if (id % 1000 > 0 && id < rows) continue;
    yield text;
    text = "";
  }
}

const writer =
  (file, header, line, ...stages) =>
  async (folder, rows) => {
    await pipeline(lines(rows, header, line), ...stages.map((stage) => stage()), createWriteStream(join(folder, file)));
    return join(folder, file);
  };

const encodedAs = (encoding) => () =>
  async function* (texts) {
    for await (const text of texts) yield Buffer.from(text, encoding);
  };

const commas = (row) => Object.values(row).join(",");
const german = ({ id, name, amount, day }) =>
  `${id};${name};${amount.replace(".", ",")};${day.split("-").reverse().join(".")}`;
const aligned = (row) =>
  Object.values(row)
    .map((value) => String(value).padEnd(18))
    .join("");

export const writers = {
  "csv.gz": writer("orders.csv.gz", "id,name,amount,day\n", commas, createGzip),
  "csv-utf16": writer("orders.csv", "\ufeffid,name,amount,day\n", commas, encodedAs("utf16le")),
  "csv-german": writer("orders.csv", "Orders\n\nid;name;amount;day\n", german, encodedAs("latin1")),
  jsonl: writer("orders.jsonl", "", JSON.stringify),
  fixed_width: writer("orders.txt", `${aligned(["id", "name", "amount", "day"])}\n`, aligned),
};
