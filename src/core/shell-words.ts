/** Any text as one word of a POSIX shell. */
const singleQuoted = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

/** Words as a person would type them at a POSIX shell. */
export const quoteWords = (words: readonly string[]): string =>
  words.map((word) => (/^(?!=)[\w@%+=:,./-]+$/.test(word) ? word : singleQuoted(word))).join(' ');

/** The command that runs `words` for exactly one target, in backticks. */
export const targetCommand = (id: string, words: readonly string[]): string =>
  `\`${quoteWords(['terrascript', `=${id}`, ...words])}\``;
