import fs from 'node:fs';
import path from 'node:path';

const DATA_ROOT = '.terraform/terrascript';

/** Makes the directory that holds the data directories. They may hold credentials, so git is told to ignore it. */
export function makeDataRoot(directory: string): string {
  const root = path.join(directory, DATA_ROOT);
  fs.mkdirSync(root, { recursive: true });
  fs.writeFileSync(path.join(root, '.gitignore'), '*\n');
  return root;
}

/** A target's own data directory, relative to where Terraform runs. Different ids never give the same name. */
export function dataDirectory(id: string): string {
  const name = id.replace(/[^A-Za-z0-9./-]/gu, (odd) => (odd === '_' ? '__' : `_${odd.codePointAt(0)?.toString(16)}_`));
  return `${DATA_ROOT}/${name.replaceAll('/', '+').replace(/(.{60})(?=.)/gu, '$1=/')}`;
}
