const plainText = (text: string): string => `'${text.replaceAll("'", "''")}'`;

export const quoteText = (text: string): string =>
  text.includes("\0") ? `(${text.split("\0").map(plainText).join(" || chr(0) || ")})` : plainText(text);

export const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export const blob = (bytes: Buffer): string => `unhex('${bytes.toString("hex")}')`;

/** DuckDB takes every path for a glob. */
export const pathList = (files: readonly { path: string }[]): string =>
  `[${files.map(({ path }) => quoteText(path.replace(/[*?[]/g, "[$&]"))).join(", ")}]`;
