import fs from 'node:fs';
import path from 'node:path';
import type { Environment } from '../core/environment.js';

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
