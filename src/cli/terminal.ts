import { type LogSink, type Progress, writeTo } from '../log/sink.js';
import { paint, paintPlan } from './colour.js';

const CLEAR_LINE = '\r\x1b[2K';

/** Reads one line, and no more: the next target's answer may already be waiting behind it. */
function readLine(signal: AbortSignal): Promise<string> {
  const { stdin } = process;
  return new Promise((resolve) => {
    let line = '';
    const finish = (): void => {
      stdin.off('readable', take).off('end', finish).pause();
      signal.removeEventListener('abort', finish);
      resolve(line);
    };
    const take = (): void => {
      for (let byte = stdin.read(1) as Buffer | null; byte; byte = stdin.read(1) as Buffer | null) {
        if (byte[0] === 10) return finish();
        line += byte.toString();
      }
    };
    if (stdin.readableEnded || signal.aborted) return resolve('');
    stdin.on('readable', take).once('end', finish);
    signal.addEventListener('abort', finish);
  });
}

/** The log on a terminal: steps' output on stdout, everything else on stderr, under a line that says what is running. */
export function terminalSink(signal: AbortSignal, quiet: boolean, dryRun: boolean): LogSink {
  const { stdout, stderr } = process;
  const live = stderr.isTTY && process.env.TERM !== 'dumb' && !quiet;
  const started = Date.now();
  let progress: Progress | undefined;
  let [inBlock, drawn, blocks] = [false, false, 0];
  let timer: NodeJS.Timeout | undefined;

  function erase(): void {
    if (drawn) stderr.write(CLEAR_LINE);
    drawn = false;
  }
  function draw(): void {
    erase();
    if (inBlock || !progress?.running.length) return;
    const text = `${progress.done}/${progress.total} done, ${Math.round((Date.now() - started) / 1000)}s, running: ${progress.running.join(', ')}`;
    stderr.write(paint('cyan', text.length < stderr.columns ? text : `${text.slice(0, stderr.columns - 2)}…`));
    drawn = true;
  }

  return {
    passthrough: true,
    open(title) {
      inBlock = true;
      erase();
      if (dryRun) stdout.write(`# ${title}\n`);
      else if (!quiet) stderr.write(`${blocks++ > 0 ? '\n' : ''}${paint('bold', `==> ${title}`)}\n`);
    },
    write(channel, text) {
      if (channel === 'stdout' || channel === 'plan') {
        return writeTo(stdout, channel === 'plan' ? paintPlan(text) : text);
      }
      return writeTo(stderr, channel === 'note' ? paint('dim', text) : text);
    },
    close() {
      inBlock = false;
    },
    progress(now) {
      if (!live) return;
      progress = now;
      timer ??= setInterval(draw, 500).unref();
      draw();
    },
    async confirm(question) {
      stderr.write(`\n${paint('bold', question)} Only "yes" will go on: `);
      const answer = await readLine(signal);
      if (!process.stdin.isTTY) stderr.write('\n');
      return answer.trim() === 'yes';
    },
  };
}
