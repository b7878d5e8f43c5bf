import { loadProject } from '../../src/config/load.js';
import { targetsIn } from '../../src/config/project.js';
import { Scope } from '../../src/config/scope.js';
import { Repository } from './repository.js';

/** Loads a tree of files, or a lone terrascript.yml, in this process. */
export const load = (files, start = '.') =>
  loadProject(
    new Repository(typeof files === 'string' || Buffer.isBuffer(files) ? { 'terrascript.yml': files } : files).path(
      start,
    ),
  );

export async function scopeOf(files, env = {}) {
  const [target] = targetsIn(await load(files));
  return new Scope({ project: target.project, target, env });
}
