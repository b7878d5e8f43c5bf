import fs from 'node:fs';
import path from 'node:path';
import { displayPath, fail, type Problem, UserError } from '../core/problems.js';
import { expandAliases } from './aliases.js';
import { child, entriesOf } from './node.js';
import { parseYaml } from './parse.js';
import { decode, type ReadFile } from './source.js';

const FILE_NAMES = ['terrascript.yml', 'terrascript.yaml'];

export function* upwards(directory: string): Generator<string> {
  yield directory;
  if (path.dirname(directory) !== directory) yield* upwards(path.dirname(directory));
}

export function gitRoot(directory: string): string | undefined {
  return [...upwards(directory)].find((candidate) => fs.existsSync(path.join(candidate, '.git')));
}

/** The directory with links followed, where it exists. */
export const realDirectory = (directory: string): string =>
  fs.existsSync(directory) ? fs.realpathSync(directory) : directory;

/** The checkout that `directory` belongs to: its git root, or else `fallback`. */
export const checkoutOf = (directory: string, fallback: string = directory): string =>
  gitRoot(realDirectory(directory)) ?? realDirectory(fallback);

/** A `subprojects` value as a directory. Windows users type backslashes, and some name the file itself. */
export function subprojectDirectory(parent: string, value: string): string {
  const named = path.resolve(parent, value.replaceAll('\\', '/'));
  return FILE_NAMES.includes(path.basename(named)) ? path.dirname(named) : named;
}

export function findConfig(directory: string, read: ReadFile): { file: string; bytes: Buffer } | undefined {
  const found = FILE_NAMES.flatMap((name) => {
    const file = path.join(directory, name);
    const bytes = read(file);
    return bytes ? [{ file, bytes }] : [];
  });
  if (found.length > 1) {
    fail(`${displayPath(directory)} holds both ${FILE_NAMES.join(' and ')}`, undefined, 'Keep one.');
  }
  return found[0];
}

/** The directories that the file in `directory` lists, if there is one. */
function listedBy(directory: string, read: ReadFile): string[] {
  const found = findConfig(directory, read);
  if (!found) return [];
  const problems: Problem[] = [];
  const file = expandAliases(parseYaml(decode(found.file, found.bytes), problems), problems);
  // An unreadable parent may hold the backend settings, so going on without it could touch the wrong state.
  if (problems.length > 0) throw new UserError(problems);
  return entriesOf(child(file, 'subprojects')).flatMap(([key, value]) =>
    value.kind === 'scalar' ? [realDirectory(subprojectDirectory(directory, value.text || key))] : [],
  );
}

/** The topmost project that leads down to `start`, looking no higher than the git root. */
export function findRoot(start: string, read: ReadFile): string {
  const top = gitRoot(start);
  const reaches = (directory: string, wanted: string, seen: Set<string>): boolean =>
    !seen.has(directory) &&
    listedBy(directory, read).some((listed) => listed === wanted || reaches(listed, wanted, seen.add(directory)));
  let root = start;
  for (const directory of upwards(start)) {
    if (directory !== start && (listedBy(directory, read).includes(root) || reaches(directory, root, new Set()))) {
      root = directory;
    }
    if (directory === top) break;
  }
  return root;
}
