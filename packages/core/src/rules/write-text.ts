const VARIABLE = /\$\{\s*[A-Za-z_][\w.]*\s*(?::-[^}]*)?\}/g;

/** Words that YAML 1.1 or 1.2 gives a type. */
const TYPED_WORD = /^(y|n|yes|no|on|off|true|false|null)$/i;

const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\u00a0\ufffe\uffff]/u;

export const escapeVariables = (text: string): string => text.replace(VARIABLE, (written) => `$${written}`);

/** A YAML scalar on one line that is this text to any parser, in a block or in brackets. */
export function yamlScalar(text: string): string {
  if (/^([A-Za-z_]|\.{0,2}\/)[\w./-]*$/.test(text) && !TYPED_WORD.test(text)) return text;
  if (/[\\"]/.test(text) && !UNPRINTABLE.test(text)) return `'${text.replaceAll("'", "''")}'`;
  return JSON.stringify(text).replace(new RegExp(UNPRINTABLE, "gu"), (character) => {
    const code = (character.codePointAt(0) as number).toString(16);
    return code.length > 4 ? `\\U${code.padStart(8, "0")}` : `\\u${code.padStart(4, "0")}`;
  });
}

/** A value of a rule file that reads back as this text. Undefined if it holds `{{ name }}`, which nothing escapes. */
export const writeRuleText = (text: string): string | undefined =>
  /\{\{\s*[A-Za-z_]\w*\s*\}\}/.test(text) ? undefined : yamlScalar(escapeVariables(text));
