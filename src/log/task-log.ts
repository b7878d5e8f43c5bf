import fs from 'node:fs';
import type { Turns } from '../core/turns.js';
import type { PrivateFiles } from '../process/private-files.js';
import type { Redactor } from '../secrets/redactor.js';
import { RedactingStream } from '../secrets/stream.js';
import { uncaptured } from './capture.js';
import type { Channel, LogSink } from './sink.js';

const MEMORY_BYTES = 1 << 20;
const CHUNK_BYTES = 1 << 18;

export interface LogOptions {
  readonly sink: LogSink;
  readonly redactor: Redactor;
  readonly files: PrivateFiles;
  readonly turns: Turns;
  /** Holds everything back until the end, so that the log stays in one piece beside others. */
  readonly held: boolean;
}

/** What is held back: in memory while it is small, then in a private file. */
class Spool {
  readonly #runs: { channel: Channel; length: number }[] = [];
  #memory: Buffer[] = [];
  #bytes = 0;
  #file: { path: string; descriptor: number } | undefined;

  constructor(private readonly files: PrivateFiles) {}

  add(channel: Channel, chunk: Buffer): void {
    const last = this.#runs.at(-1);
    if (last?.channel === channel) last.length += chunk.length;
    else this.#runs.push({ channel, length: chunk.length });
    this.#memory.push(chunk);
    if ((this.#bytes += chunk.length) <= MEMORY_BYTES) return;
    const path = this.#file?.path ?? this.files.path('.log');
    this.#file ??= { path, descriptor: fs.openSync(path, 'w+', 0o600) };
    for (const held of this.#memory.splice(0)) fs.writeFileSync(this.#file.descriptor, held);
  }

  *take(): Generator<[Channel, Buffer]> {
    const memory = Buffer.concat(this.#memory);
    this.#memory = [];
    let position = 0;
    for (const { channel, length } of this.#runs) {
      for (const end = position + length; position < end;) {
        const size = Math.min(CHUNK_BYTES, end - position);
        const chunk = this.#file ? Buffer.allocUnsafe(size) : memory.subarray(position, position + size);
        if (this.#file) fs.readSync(this.#file.descriptor, chunk, 0, size, position);
        position += size;
        yield [channel, chunk];
      }
    }
    if (!this.#file) return;
    fs.closeSync(this.#file.descriptor);
    fs.rmSync(this.#file.path);
  }
}

/** One block of the run's log. A held log is redacted at its end, with the secrets that were learned meanwhile. */
export class TaskLog {
  readonly #spool: Spool | undefined;
  readonly #streams = new Map<Channel, RedactingStream>();
  #opened = false;
  #closed = false;

  constructor(
    private readonly title: string,
    private readonly options: LogOptions,
  ) {
    this.#spool = options.held ? new Spool(options.files) : undefined;
  }

  async write(channel: Channel, data: Buffer | string): Promise<void> {
    const chunk = typeof data === 'string' ? Buffer.from(data) : data;
    if (this.#closed) return;
    if (this.#spool) this.#spool.add(channel, chunk);
    else await this.#emit(channel, chunk);
  }

  /** Starts the block now. For a step that is about to write to the terminal itself. */
  open(): void {
    if (!this.#opened) uncaptured(() => this.options.sink.open(this.title));
    this.#opened = true;
  }

  /** Lets out a last line that has no line end. */
  async flush(): Promise<void> {
    if (!this.#spool) await this.#endStreams();
  }

  async close(): Promise<void> {
    if (this.#closed) return;
    this.#closed = true;
    await this.options.turns.inTurn('log', async () => {
      for (const [channel, chunk] of this.#spool?.take() ?? []) await this.#emit(channel, chunk);
      await this.#endStreams();
      if (this.#opened) this.options.sink.close();
    });
  }

  async #endStreams(): Promise<void> {
    await Promise.all([...this.#streams].map(([channel, stream]) => this.#send(channel, stream.end())));
  }

  async #emit(channel: Channel, chunk: Buffer): Promise<void> {
    // A note starts a new step, so whatever came before it is complete.
    const ended = channel === 'note' ? this.#endStreams() : undefined;
    const stream = this.#streams.get(channel) ?? new RedactingStream(this.options.redactor);
    this.#streams.set(channel, stream);
    await Promise.all([ended, this.#send(channel, stream.push(chunk))]);
  }

  async #send(channel: Channel, text: string): Promise<void> {
    if (text === '') return;
    this.open();
    await uncaptured(() => this.options.sink.write(channel, text));
  }
}
