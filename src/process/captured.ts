import { exec, getExecOutput } from '@actions/exec';
import type { Environment } from '../config/scope.js';

export interface Captured {
  readonly exitCode: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs a short command silently. A missing program is exit code 127. */
export async function captured(
  command: string,
  args: readonly string[],
  cwd: string,
  env: Environment,
): Promise<Captured> {
  const defined = Object.fromEntries(Object.entries(env).filter(([, value]) => value !== undefined)) as Record<
    string,
    string
  >;
  try {
    // The toolkit reads the command as a command line, in which a path's spaces need quotes.
    return await getExecOutput(`"${command}"`, [...args], {
      cwd,
      env: defined,
      silent: true,
      ignoreReturnCode: true,
    });
  } catch {
    return { exitCode: 127, stdout: '', stderr: `${command} could not be started` };
  }
}

/** What git prints, without its last line end. Undefined where it fails. */
export async function git(args: readonly string[], cwd: string, env: Environment): Promise<string | undefined> {
  const { exitCode, stdout } = await captured('git', args, cwd, env);
  return exitCode === 0 ? stdout.replace(/\r?\n$/, '') : undefined;
}

/** The bytes of each file at `commit`, from one process. */
export async function blobsAt(commit: string, names: readonly string[], cwd: string): Promise<(Buffer | undefined)[]> {
  const chunks: Buffer[] = [];
  const input = Buffer.from(names.map((name) => `${commit}:${name}\n`).join(''));
  if (names.length > 0)
    await exec('git', ['cat-file', '--batch'], {
      cwd,
      input,
      silent: true,
      listeners: { stdout: (chunk) => chunks.push(chunk) },
    });
  const output = Buffer.concat(chunks);
  let at = 0;
  return names.map(() => {
    const start = output.indexOf('\n', at) + 1;
    const size = /^\w+ \w+ (\d+)\n$/.exec(output.toString('utf8', at, start))?.[1];
    at = size === undefined ? start : start + Number(size) + 1;
    return size === undefined ? undefined : output.subarray(start, at - 1);
  });
}
