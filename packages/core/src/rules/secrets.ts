const MASK = "***";

const SECRET_WORDS =
  "password|passwd|passphrase|pwd|secret|token|credentials?(?:_base64)?|(?:api|private|access|account)[_-]?key";

const SECRET_NAME = new RegExp(`${SECRET_WORDS}|(^|[_-])pass$`, "i");

// Up to the last @ of the word: people leave @, / and # unescaped in passwords.
const URL_PASSWORD = /(?<=:\/\/[^\s:/@]{0,200}:)\S+(?=@)/g;

const URL_PARAMETER = new RegExp(
  `(?<=[?&;](?:[\\w-]{0,40}(?:${SECRET_WORDS}|sig|signature)|key|auth|appid)=)[^\\s&;"']+`,
  "gi",
);

const YAML_VALUE = new RegExp(`(?<=(?:${SECRET_WORDS})\\w{0,20}["']?\\s{0,20}:\\s{1,20})(?!\\s|["']?\\$\\{).+`, "gi");

export const isSecretName = (name: string): boolean => SECRET_NAME.test(name);

/** For a line of a file that may not parse, so that its secrets are not known. */
export const maskSecretsInYaml = (line: string): string =>
  line.replace(URL_PASSWORD, MASK).replace(URL_PARAMETER, MASK).replace(YAML_VALUE, MASK);

/** The text with the password and the tokens of any URL in it replaced. */
export const replaceUrlSecrets = (text: string, by: (kind: "PASSWORD" | "TOKEN", secret: string) => string): string =>
  text.includes("://")
    ? text
        .replace(URL_PASSWORD, (secret) => by("PASSWORD", secret))
        .replace(URL_PARAMETER, (secret) => by("TOKEN", secret))
    : text;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The secrets of one run, to be taken out of all that it prints or stores. */
export class Secrets {
  readonly #spellings = new Set<string>();

  add(secret: string): void {
    if (secret.trim() === "") return;
    const plain = decoded(secret);
    const encoded = (text: string): string => new URLSearchParams({ "": text }).toString().slice(1);
    for (const text of [secret, plain]) {
      const escaped = text.replace(/[^\w.~!*'()-]/gu, (character) => (character === " " ? "%20" : encoded(character)));
      for (const spelling of [text, encoded(text), escaped, text.replaceAll("'", "''")]) this.#spellings.add(spelling);
    }
  }

  /** Adds the password and tokens of any URL in the text. */
  addFromUrl(text: string): void {
    if (!text.includes("://")) return;
    for (const pattern of [URL_PASSWORD, URL_PARAMETER])
      for (const [secret] of text.matchAll(pattern)) this.add(secret);
  }

  readonly redact = (text: string): string => {
    const longestFirst = [...this.#spellings].sort((a, b) => b.length - a.length);
    return longestFirst.reduce((rest, secret) => rest.replaceAll(secret, MASK), text);
  };

  /** A copy with every string redacted, except those under the given keys, which hold the engine's own words. */
  redactDeep<T>(value: T, keep: ReadonlySet<string>): T {
    if (this.#spellings.size === 0) return value;
    const visit = (inner: unknown, isData: boolean): unknown => {
      if (typeof inner === "string") return this.redact(inner);
      if (Array.isArray(inner)) return inner.map((item) => visit(item, isData));
      if (inner === null || typeof inner !== "object") return inner;
      const entries = Object.entries(inner).map(([key, item]) => [
        key,
        !isData && keep.has(key) ? item : visit(item, isData || /(_sample|value)$/.test(key)),
      ]);
      return Object.fromEntries(entries);
    };
    return visit(value, false) as T;
  }
}
