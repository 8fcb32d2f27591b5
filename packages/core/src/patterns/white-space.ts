/** For a character class: Unicode's white space, with the zero-width space and the byte-order mark. */
export const WHITE_SPACE =
  "\\t-\\r \\x{85}\\x{a0}\\x{1680}\\x{2000}-\\x{200b}\\x{2028}\\x{2029}\\x{202f}\\x{205f}\\x{3000}\\x{feff}";
