import { createWriteStream } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";

function* document(rows) {
  let text = '<?xml version="1.0" encoding="UTF-8"?>\n<orders>\n';
  for (let id = 1; id <= rows; id++) {
    const day = new Date(Date.UTC(2025, 0, 1 + (id % 365))).toISOString().slice(0, 10);
    const amount = ((id * 7919) % 100_000) / 100;
    text += `  <order id="${id}"><name>name ${id}</name><amount>${amount}</amount><day>${day}</day></order>\n`;
    if (id % 1000 > 0) continue;
    yield text;
    text = "";
  }
  yield `${text}</orders>\n`;
}

export async function write(folder, rows) {
  const path = join(folder, "orders.xml");
  await pipeline(document(rows), createWriteStream(path));
  return path;
}
