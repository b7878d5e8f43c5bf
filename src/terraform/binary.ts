import fs from 'node:fs';
import path from 'node:path';
import type { Environment } from '../config/scope.js';
import { captured } from '../process/captured.js';

/** Windows spells it Path. */
export const pathVariable = (env: Environment): string =>
  process.platform === 'win32'
    ? (Object.keys(env).findLast((name) => name.toUpperCase() === 'PATH') ?? 'PATH')
    : 'PATH';

function isExecutable(file: string): boolean {
  try {
    if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
    fs.accessSync(file, fs.constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The file that running `command` would start. */
export function findProgram(command: string, env: Environment, cwd: string): string | undefined {
  const endings = process.platform === 'win32' ? [...(env.PATHEXT ?? '.EXE;.CMD;.BAT').split(';'), ''] : [''];
  const directories = /[\\/]/.test(command)
    ? ['']
    : (env[pathVariable(env)] ?? '').split(path.delimiter).filter(Boolean);
  return directories
    .flatMap((directory) => endings.map((ending) => path.resolve(cwd, directory, command + ending)))
    .find(isExecutable);
}

/** As `findProgram`, but past the wrapper of setup-terraform or setup-opentofu, which hides exit code 2. */
export function findBinary(command: string, env: Environment, cwd: string): string | undefined {
  const found = findProgram(command, env, cwd);
  const name = found && /^(terraform|tofu)(\.\w+)?$/.exec(path.basename(found))?.[1];
  if (!found || !name) return found;
  const beside = findProgram(path.join(path.dirname(found), `${name}-bin`), env, cwd);
  const variable = `${name.toUpperCase()}_CLI_PATH`;
  const home = env[variable];
  if (beside || !home) return beside ?? found;
  const isWrapper = fs.statSync(found).size < 5_000_000 && fs.readFileSync(found).includes(variable);
  return (isWrapper ? findProgram(path.join(home, `${name}-bin`), env, cwd) : undefined) ?? found;
}

export async function versionOf(binary: string, directory: string, env: Environment): Promise<string | undefined> {
  const { stdout } = await captured(binary, ['version'], directory, {
    ...env,
    CHECKPOINT_DISABLE: '1',
    TF_CLI_ARGS: undefined,
  });
  return /^\w+ v(\d+\.\d+\.\d+(?:-[\w.]+)?)/m.exec(stdout)?.[1];
}
