import { MIN_LENGTH } from './forms.js';

/** Below this many forms, searching for each is faster than one scan for all. */
const FEW = 24;
const FILTER_BITS = 20;

/** A hash of the last four characters, since each new one shifts an old one out. */
const roll = (hash: number, code: number): number =>
  ((hash << (FILTER_BITS / MIN_LENGTH)) ^ code) & ((1 << FILTER_BITS) - 1);

/** Finds many texts in one. Its cost grows with the text, and hardly at all with their number. */
export class FormIndex {
  readonly #forms = new Set<string>();
  readonly #sorted: string[] = [];
  /** Which four-character starts any form has. */
  #filter: Uint8Array | undefined;
  #indexed = 0;
  #hasSpaces = false;
  #longest = 0;

  get longest(): number {
    return this.#longest;
  }

  get hasSpaces(): boolean {
    return this.#hasSpaces;
  }

  /** Tells whether the form is new. */
  add(form: string): boolean {
    if (form.length < MIN_LENGTH || this.#forms.has(form)) return false;
    this.#forms.add(form);
    this.#sorted.push(form);
    this.#hasSpaces ||= form.includes(' ');
    this.#longest = Math.max(this.#longest, form.length);
    return true;
  }

  /** Offers the forms in a text to `take`. Where it declines one, it is offered any shorter one that starts there. */
  scan(text: string, take: (form: string, at: number) => boolean): void {
    if (this.#sorted.length <= FEW) {
      for (const form of this.#sorted) {
        for (let at = text.indexOf(form); at >= 0; at = text.indexOf(form, at + 1)) take(form, at);
      }
      return;
    }
    const filter = this.#index();
    for (let end = 0, hash = 0; end < text.length; end++) {
      if (filter[(hash = roll(hash, text.charCodeAt(end)))] === 0 || end < MIN_LENGTH - 1) continue;
      const at = end - MIN_LENGTH + 1;
      let length = this.#longestAt(text, at);
      while (length > 0 && !take(text.slice(at, at + length), at)) {
        length = this.#longestAt(text.slice(at, at + length - 1), 0);
      }
    }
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
