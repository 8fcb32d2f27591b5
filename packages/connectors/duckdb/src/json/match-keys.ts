const loose = (key: string): string => key.trim().toLowerCase();

/** The columns that the files' keys make. Keys that differ only by case or padding are one, unless a file has both. */
export function matchKeys(files: readonly string[][]): { name: string; keys: string[] }[] {
  const apart = new Set<string>();
  for (const keys of files) {
    const seen = new Set<string>();
    for (const key of keys.map(loose)) (seen.has(key) ? apart : seen).add(key);
  }
  const columns = new Map<string, { name: string; keys: string[] }>();
  for (const key of new Set(files.flat())) {
    const [id, name] = apart.has(loose(key)) ? [`=${key}`, key] : [`~${loose(key)}`, key.trim()];
    if (!columns.get(id)?.keys.push(key)) columns.set(id, { name, keys: [key] });
  }
  return [...columns.values()];
}
