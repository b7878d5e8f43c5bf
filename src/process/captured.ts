import type { Environment } from '../core/environment.js';

export interface Captured {
  readonly exitCode: number;
  readonly stdout: string;
  readonly stderr: string;
}

export const definedIn = (env: Environment): Record<string, string> =>
  Object.fromEntries(Object.entries(env).filter((entry): entry is [string, string] => entry[1] !== undefined));

/** Runs a short command silently. A missing program is exit code 127. */
export async function captured(
  command: string,
  args: readonly string[],
  cwd: string,
  env: Environment,
): Promise<Captured> {
  const { getExecOutput } = await import('@actions/exec');
  try {
    // The toolkit reads the command as a command line, in which a path's spaces need quotes.
    return await getExecOutput(`"${command}"`, [...args], {
      cwd,
      env: definedIn(env),
      silent: true,
      ignoreReturnCode: true,
    });
  } catch {
    return { exitCode: 127, stdout: '', stderr: `${command} could not be started` };
  }
}
