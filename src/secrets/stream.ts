import { StringDecoder } from 'node:string_decoder';
import { mask, type Redactor } from './redactor.js';
import { PRIVATE_KEY_START } from './shapes.js';

const LONG_LINE = 1 << 20;
const LONGEST_SHAPE = 24_000;

/** Redacts output that comes in chunks, holding back as much as could be the start of a secret. */
export class RedactingStream {
  readonly #decoder = new StringDecoder('utf8');
  #pending = '';

  constructor(private readonly redactor: Redactor) {}

  /** Gives the whole lines so far. Only a private key, or a very long line, is cut elsewhere. */
  push(chunk: Buffer): string {
    const text = (this.#pending += this.#decoder.write(chunk));
    const margin = Math.max(this.redactor.longest, LONGEST_SHAPE);
    let cut = text.lastIndexOf('\n') + 1;
    const key = text.includes('-----BEGIN ') ? text.slice(0, cut).lastIndexOf('-----BEGIN ') : -1;
    if (key >= 0 && text.length - key < LONGEST_SHAPE) {
      const block = text.slice(key, cut);
      if (PRIVATE_KEY_START.test(block) && !block.includes('-----END ')) cut = text.lastIndexOf('\n', key) + 1;
    }
    if (text.length - cut > 2 * margin + LONG_LINE) {
      const limit = text.length - margin;
      // Halves of a surrogate pair stay together.
      cut = limit - Number(/[\udc00-\udfff]/.test(text.charAt(limit)));
    }
    if (cut === 0) return '';
    const ranges = this.redactor.find(text).filter(([start]) => start < cut);
    cut = Math.max(cut, ranges.at(-1)?.[1] ?? 0);
    this.#pending = text.slice(cut);
    return mask(text.slice(0, cut), ranges);
  }

  end(): string {
    const text = this.#pending + this.#decoder.end();
    this.#pending = '';
    return this.redactor.redact(text);
  }
}
