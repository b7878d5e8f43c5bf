const TAIL_BYTES = 1 << 16;

/** The end of a step's output, in whole lines: half a line could be half a secret, which no redaction finds. */
export class Tail {
  #chunks: Buffer[] = [];
  #bytes = 0;
  #cut = false;

  add(chunk: Buffer): void {
    this.#chunks.push(chunk);
    this.#bytes += chunk.length;
    while (this.#bytes - (this.#chunks[0]?.length ?? 0) > TAIL_BYTES) {
      this.#bytes -= this.#chunks.shift()?.length ?? 0;
      this.#cut = true;
    }
  }

  get text(): string {
    const text = Buffer.concat(this.#chunks).toString();
    return this.#cut ? text.slice(`${text}\n`.indexOf('\n') + 1) : text;
  }
}

const TAIL_LINES = 30;

/** The last lines, reaching back to the start of a private key that they would cut through. */
export function lastLines(text: string): string | undefined {
  const lines = text.trim().split('\n');
  const start = Math.max(0, lines.length - TAIL_LINES);
  const boundary = lines.slice(0, start).findLastIndex((line) => /-----(BEGIN|END) /.test(line));
  return lines.slice(lines[boundary]?.includes('-----BEGIN ') ? boundary : start).join('\n') || undefined;
}
