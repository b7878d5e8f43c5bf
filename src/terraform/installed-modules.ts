import fs from 'node:fs';
import path from 'node:path';
import { isRecord } from '../core/values.js';
import { readText, type TerraformModule } from './module.js';

/** Where plain Terraform installs modules. It is part of their `path.module`, and so of states. */
export const PLAIN_DATA_DIRECTORY = '.terraform';

const manifestIn = (dataDirectory: string): string => path.join(dataDirectory, 'modules', 'modules.json');

/** Whether Terraform installs any module of this configuration. It installs one with an absolute path too. */
export const installsModules = (local: readonly TerraformModule[]): boolean =>
  local.some(({ calls }) => calls.some(({ source }) => !/^\.\.?([\\/]|$)/.test(source)));

/** Whether a data directory lists exactly the modules that are installed in `directory`. */
export function usesInstalledModules(directory: string, dataDirectory: string): boolean {
  const shared = readText(manifestIn(path.join(directory, PLAIN_DATA_DIRECTORY)));
  return shared !== undefined && shared === readText(manifestIn(dataDirectory));
}

/** Makes `to` use the modules of `from`. A copy of the list, since every init rewrites its own while other plans read theirs. */
export function copyModuleList(from: string, to: string): void {
  const manifest = readText(manifestIn(from));
  if (manifest === undefined) return;
  fs.mkdirSync(path.dirname(manifestIn(to)), { recursive: true });
  fs.writeFileSync(manifestIn(to), manifest);
}

/** The directory of each module that a data directory lists. */
export function listedModules(directory: string, dataDirectory: string): string[] {
  const manifest: unknown = JSON.parse(readText(manifestIn(dataDirectory)) ?? '{}');
  const entries = isRecord(manifest) && Array.isArray(manifest.Modules) ? (manifest.Modules as { Dir?: string }[]) : [];
  return entries.map(({ Dir = '.' }) => path.resolve(directory, Dir));
}
