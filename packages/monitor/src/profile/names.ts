/** `customerID` and `Customer Id` both become `customer_id`. */
export const snakeCase = (name: string): string =>
  name
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, "_")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "_")
    .replace(/^_|_$/g, "");

/** Tests whether a name holds one of these as a whole word. */
export function hasWord(...words: string[]): (name: string) => boolean {
  const pattern = new RegExp(`(^|_)(${words.join("|")})\\d*($|_)`);
  return (name) => pattern.test(snakeCase(name));
}

export const namesIdentifier = (name: string): boolean =>
  /(^|_)(id|key|uuid|guid|pk|sk|sku|ref|no|nr|number)$|^id_/.test(snakeCase(name));

export const namesCode = hasWord(
  "code",
  "type",
  "status",
  "state",
  "flag",
  "kind",
  "class",
  "category",
  "level",
  "tier",
);

/** Parts of a date, and batches, which move on from one delivery to the next. */
export const namesPeriod = hasWord(
  ..."year quarter month week weekday day hour minute date time timestamp period season batch run load file version".split(
    " ",
  ),
);
