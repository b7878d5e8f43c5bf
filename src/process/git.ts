import fs from 'node:fs';
import path from 'node:path';
import type { Environment } from '../core/environment.js';
import { type Captured, captured, definedIn } from './captured.js';

/**
 * In a `container:` job the checkout belongs to another user, and git refuses to find it. Named outright, it is used by
 * every version of git. Only a runner's checkout is trusted like that.
 */
export function gitEnvironment(cwd: string, env: Environment): Environment {
  if (env.GITHUB_ACTIONS !== 'true' || env.GIT_DIR !== undefined) return env;
  for (let top = path.resolve(cwd); ; top = path.dirname(top)) {
    if (fs.existsSync(path.join(top, '.git'))) return { ...env, GIT_DIR: path.join(top, '.git'), GIT_WORK_TREE: top };
    if (top === path.dirname(top)) return env;
  }
}

export const runGit = (args: readonly string[], cwd: string, env: Environment): Promise<Captured> =>
  captured('git', args, cwd, gitEnvironment(cwd, env));

/** What git prints, without its last line end. Undefined where it fails. */
export async function git(args: readonly string[], cwd: string, env: Environment): Promise<string | undefined> {
  const { exitCode, stdout } = await runGit(args, cwd, env);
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
export async function blobsAt(
  commit: string,
  names: readonly string[],
  cwd: string,
  env: Environment,
): Promise<(Buffer | undefined)[]> {
  const { exec } = await import('@actions/exec');
  const chunks: Buffer[] = [];
  const input = Buffer.from(names.map((name) => `${commit}:${name}\n`).join(''));
  if (names.length > 0) {
    await exec('git', ['cat-file', '--batch', '--follow-symlinks'], {
      cwd,
      env: definedIn(gitEnvironment(cwd, env)),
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
