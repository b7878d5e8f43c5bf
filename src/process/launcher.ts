import { type ChildProcess, spawn } from 'node:child_process';
import fs from 'node:fs';
import type { Environment } from '../config/scope.js';
import { singleQuoted } from '../config/words.js';
import { type ChildOptions, needsInterrupt } from './child.js';

/** Whether a variable passes through a shell as it is. */
const passes = (name: string): boolean =>
  /^[A-Za-z_]\w*$/.test(name) &&
  !/^(IFS|OPTIND|PPID|LINENO|RANDOM|SECONDS|E?UID|GROUPS|PS\d|(SHELL|BASH)OPTS|BASH_\w+)$/.test(name);

/**
 * Starts children that write straight to this process's streams, one at a time, from one waiting shell. Node forks to
 * start a child, which takes longer the more memory it holds; for a quick step in a large project that is most of the
 * time. Linux only.
 */
export class Launcher {
  readonly #shell: ChildProcess;
  #ended: ((code: number) => void) | undefined;
  #alive = true;

  constructor(
    private readonly base: Environment,
    private readonly foreground: boolean,
  ) {
    // The shell reads its commands on 0 and answers on 1. Our own three streams wait on 3, 4 and 5.
    this.#shell = spawn('/bin/sh', ['-s'], {
      env: base,
      stdio: ['pipe', 'pipe', 'ignore', 0, 1, 2],
      detached: !foreground,
    });
    const lost = (): void => {
      this.#alive = false;
      this.#ended?.(1);
    };
    this.#shell.on('error', lost).on('exit', lost);
    this.#shell.stdout?.on('data', (line: Buffer) => this.#ended?.(Number(line.toString())));
    // Caught and not ignored, since a child would inherit the ignoring.
    this.#shell.stdin?.on('error', lost).write('trap : INT TERM HUP\n');
  }

  /** As `runChild`, for a program that is known to exist. Undefined where this cannot run it exactly as that would. */
  run(command: string, args: readonly string[], { cwd, env, signal }: ChildOptions): Promise<number> | undefined {
    if (!this.#alive || this.#ended || command.startsWith('-') || !Object.keys(env).every(passes)) return undefined;
    // The shell sets the last four by itself.
    const names = new Set([
      ...Object.keys(env).filter((name) => env[name] !== this.base[name]),
      ...Object.keys(this.base).filter((name) => !(name in env)),
      'PWD',
      'OLDPWD',
      'SHLVL',
      '_',
    ]);
    const variables = [...names].map((name) =>
      env[name] === undefined ? `unset ${name}` : `export ${name}=${singleQuoted(env[name])}`,
    );
    const program = [command, ...args].map(singleQuoted).join(' ');
    const script = `(cd -P ${singleQuoted(cwd)} && ${variables.join(' && ')} && exec ${program} <&3 >&4 2>&5 3<&- 4>&- 5>&-); echo $?\n`;
    if (script.includes('\0')) return undefined;

    const interrupt = (): void => this.#interrupt(signal);
    signal?.addEventListener('abort', interrupt);
    this.#shell.stdin?.write(script);
    return new Promise<number>((resolve) => (this.#ended = resolve)).finally(() => {
      this.#ended = undefined;
      signal?.removeEventListener('abort', interrupt);
    });
  }

  close(): void {
    this.#shell.stdin?.end();
  }

  #interrupt(signal: AbortSignal | undefined): void {
    const { pid } = this.#shell;
    if (pid === undefined || !needsInterrupt(this.foreground, signal)) return;
    try {
      const child = this.foreground ? parseInt(fs.readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8')) : -pid;
      process.kill(child, 'SIGINT');
    } catch {
      // It has just ended.
    }
  }
}
