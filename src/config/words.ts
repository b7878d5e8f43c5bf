import { fail, type Place } from '../core/problems.js';
import { toText } from '../core/values.js';
import type { Scope } from './scope.js';
import { type Piece, templateAt, variableAt } from './template.js';

export type Word = readonly Piece[];

export interface Split {
  readonly words: readonly Word[];
  /** The text has an unquoted shell operator, a command substitution, an assignment or several lines. */
  readonly shell: boolean;
  /** The indexes of the words that start a command, as far as can be told without a shell. */
  readonly commands: readonly number[];
  readonly unclosed?: string;
}

const ASSIGNMENT = /^[A-Za-z_]\w*=/;

/** Splits with POSIX quoting. A template is one piece, whatever it holds. With `literal`, nothing else is special. */
export function splitWords(source: string, literal: boolean = false): Split {
  const text =
    source.trim() + (/(^|[^\\])(\\\\)*\\$/.test(source.trim()) ? source.charAt(source.trimEnd().length) : '');
  const words: Piece[][] = [];
  const commands = [0];
  let word: Piece[] | undefined;
  let quote: string | undefined;
  let shell = !literal && ASSIGNMENT.test(text);
  const add = (piece: Piece): void => {
    if (!word) words.push((word = []));
    const last = word.at(-1);
    if (piece.kind === 'text' && last?.kind === 'text') {
      word[word.length - 1] = { kind: 'text', text: last.text + piece.text };
    } else word.push(piece);
  };
  const addText = (characters: string): void => add({ kind: 'text', text: characters });

  for (let at = 0; at < text.length; at++) {
    const [character, next] = [text.charAt(at), text.charAt(at + 1)];
    const special = literal ? undefined : character + next === '{{' ? templateAt(text, at) : variableAt(text, at);
    if (special) {
      add(special);
      at += special.text.length - 1;
    } else if (!literal && character + next === '$$') {
      addText(text.charAt(at++));
    } else if (character === '\\' && quote !== "'" && next !== '' && (!quote || '"\\$`\n'.includes(next))) {
      if (text[++at] !== '\n') addText(next);
    } else if (character === quote) {
      quote = undefined;
    } else if (quote) {
      shell ||= !literal && quote === '"' && (character === '`' || /^\$[({]/.test(character + next));
      addText(character);
    } else if (character === '"' || character === "'") {
      quote = character;
      addText('');
    } else if (!literal && '|&;<>()`\n'.includes(character)) {
      [shell, word] = [true, undefined];
      if (!'<>'.includes(character)) commands.push(words.length);
    } else if (' \t\r\n'.includes(character)) {
      word = undefined;
    } else {
      shell ||= !literal && character + next === '${';
      addText(character);
    }
  }
  const tidy = (pieces: Word): Word => (pieces.length > 1 ? pieces.filter((piece) => piece.text !== '') : pieces);
  return { words: words.map(tidy), shell, commands, unclosed: quote };
}

/** A word's text, where it has no template or variable. */
export const plainText = (word: Word | undefined): string | undefined =>
  word?.every(({ kind }) => kind === 'text') ? word.map(({ text }) => text).join('') : undefined;

/** The words of a string in which only quoting is special. */
export function literalWords(text: string): string[] {
  const { words, unclosed } = splitWords(text, true);
  if (unclosed) fail(`the quote ${unclosed} is not closed in: ${text}`);
  return words.map((word) => plainText(word) ?? '');
}

/** Expands once. A value is never split, except that a list alone in its word becomes several. */
export function expandWord(word: Word, scope: Scope, at: Place | undefined): string[] {
  const [only] = word;
  if (word.length === 1 && only?.kind === 'template') {
    const value = scope.evaluate(only, at);
    if (value !== null) return Array.isArray(value) ? value.map(toText) : [toText(value)];
  }
  const textOf = (piece: Piece): string => {
    if (piece.kind === 'variable') return scope.variable(piece.name) ?? '';
    return piece.kind === 'template' ? scope.evaluateText(piece, at) : piece.text;
  };
  return [word.map(textOf).join('')];
}
