import { formsOf, MIN_LENGTH, SECRET_SHAPES } from './forms.js';

export const MASK = '***';

export type Range = [start: number, end: number];

/** Below this many forms, searching for each is faster than one scan for all. */
const FEW = 24;
const FILTER_BITS = 20;

/** A hash of the last four characters, since each new one shifts an old one out. */
const roll = (hash: number, code: number): number =>
  ((hash << (FILTER_BITS / MIN_LENGTH)) ^ code) & ((1 << FILTER_BITS) - 1);

/** Terraform wraps a message by turning spaces into line ends, which must not save a secret from being found. */
const unwrapped = (text: string): string => text.replaceAll('\n', ' ');

/** Hides secrets by value. Its cost grows with the text, and hardly at all with the number of secrets. */
export class Redactor {
  readonly #seen = new Set<unknown>();
  readonly #forms = new Set<string>();
  readonly #sorted: string[] = [];
  /** Which four-character starts any form has. */
  #filter: Uint8Array | undefined;
  #indexed = 0;
  #hasSpaces = false;
  #longest = 0;

  /** The length of the longest text that is searched for. */
  get longest(): number {
    return this.#longest;
  }

  /** Registers a value, or each scalar inside a list or a map. */
  add(value: unknown): void {
    if (this.#seen.has(value)) return;
    if (typeof value !== 'object') this.#seen.add(value);
    for (const found of formsOf(value)) {
      const form = unwrapped(found);
      if (form.length < MIN_LENGTH || this.#forms.has(form)) continue;
      this.#forms.add(form);
      this.#sorted.push(form);
      this.#hasSpaces ||= form.includes(' ');
      this.#longest = Math.max(this.#longest, form.length);
    }
  }

  holds(text: string): boolean {
    return this.find(text).length > 0;
  }

  redact(text: string): string {
    return mask(text, this.find(text));
  }

  /** Where the secrets are, in order, with overlaps joined. */
  find(original: string): Range[] {
    const text = this.#hasSpaces ? unwrapped(original) : original;
    const ranges: Range[] = [];
    const note = (start: number, end: number): void => {
      const last = ranges.at(-1);
      if (last && start >= last[0] && start < last[1]) last[1] = Math.max(last[1], end);
      else ranges.push([start, end]);
    };
    if (this.#sorted.length <= FEW) {
      for (const form of this.#sorted) {
        for (let at = text.indexOf(form); at >= 0; at = text.indexOf(form, at + 1)) note(at, at + form.length);
      }
    } else {
      const filter = this.#index();
      for (let end = 0, hash = 0; end < text.length; end++) {
        if (filter[(hash = roll(hash, text.charCodeAt(end)))] === 0 || end < MIN_LENGTH - 1) continue;
        const at = end - MIN_LENGTH + 1;
        const length = this.#longestAt(text, at);
        if (length > 0) note(at, at + length);
      }
    }
    for (const { index, 0: found } of original.matchAll(SECRET_SHAPES)) note(index, index + found.length);
    for (const [start, end] of ranges.sort((a, b) => a[0] - b[0]).splice(0)) note(start, end);
    return ranges;
  }

  #index(): Uint8Array {
    const filter = (this.#filter ??= new Uint8Array(1 << FILTER_BITS));
    if (this.#indexed < this.#sorted.length) {
      for (const form of this.#sorted.slice(this.#indexed)) {
        filter[[0, 1, 2, 3].map((at) => form.charCodeAt(at)).reduce(roll, 0)] = 1;
      }
      this.#indexed = this.#sorted.sort().length;
    }
    return filter;
  }

  /** Narrows the sorted forms one character at a time, as a trie would, without a trie's memory. */
  #longestAt(text: string, at: number): number {
    const forms = this.#sorted;
    let [low, high, best] = [0, forms.length, 0];
    const firstAbove = (depth: number, code: number): number => {
      let [from, to] = [low, high];
      while (from < to) {
        const middle = (from + to) >>> 1;
        if ((forms[middle] ?? '').charCodeAt(depth) > code) to = middle;
        else from = middle + 1;
      }
      return from;
    };
    for (let depth = 0; low < high; depth++) {
      const first = forms[low] ?? '';
      if (high - low === 1) return text.startsWith(first, at) ? first.length : best;
      if (first.length === depth) [best, low] = [depth, low + 1];
      if (at + depth >= text.length) break;
      const code = text.charCodeAt(at + depth);
      [low, high] = [firstAbove(depth, code - 1), firstAbove(depth, code)];
    }
    return best;
  }
}

export function mask(text: string, ranges: readonly Range[]): string {
  let [masked, done] = ['', 0];
  for (const [start, end] of ranges) {
    masked += text.slice(done, start) + MASK;
    done = end;
  }
  return masked + text.slice(done);
}
