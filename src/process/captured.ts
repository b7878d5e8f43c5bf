import fs from 'node:fs';
import path from 'node:path';
import type { Environment } from '../core/environment.js';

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
  const { getExecOutput } = await import('@actions/exec');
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

/** The commit that is checked out. Every run needs it, and the usual layouts can be read without starting git. */
export async function headCommit(repository: string, env: Environment): Promise<string | undefined> {
  const read = (name: string): string => fs.readFileSync(path.join(repository, '.git', name), 'utf8').trim();
  try {
    const head = read('HEAD');
    const commit = head.startsWith('ref: ') ? read(head.slice(5)) : head;
    if (/^[0-9a-f]{40,64}$/.test(commit) && env.GIT_DIR === undefined) return commit;
  } catch {
    // A worktree, packed refs or no commit yet.
  }
  return git(['rev-parse', '--verify', '-q', 'HEAD'], repository, env);
}

/** The bytes of each file at `commit`, from one process. */
export async function blobsAt(commit: string, names: readonly string[], cwd: string): Promise<(Buffer | undefined)[]> {
  const { exec } = await import('@actions/exec');
  const chunks: Buffer[] = [];
  const input = Buffer.from(names.map((name) => `${commit}:${name}\n`).join(''));
  if (names.length > 0) {
    await exec('git', ['cat-file', '--batch', '--follow-symlinks'], {
      cwd,
      input,
      silent: true,
      listeners: { stdout: (chunk) => chunks.push(chunk) },
    });
  }
  const output = Buffer.concat(chunks);
  let at = 0;
  return names.map(() => {
    const start = output.indexOf('\n', at) + 1;
    // A link that leads nowhere has a size too, and a path as its content.
    const [, blob, size] = /^\w+ (blob )?(?:\w+ )?(\d+)\n$/.exec(output.toString('utf8', at, start)) ?? [];
    at = size === undefined ? start : start + Number(size) + 1;
    return blob === undefined ? undefined : output.subarray(start, at - 1);
  });
}
