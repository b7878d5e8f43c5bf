import { fail } from '../config/problems.js';
import type { Environment } from '../config/scope.js';
import { findBinary, pathVariable } from '../terraform/binary.js';
import type { Workdir } from './workdir.js';

/** The Terraform to run for a step. */
export function binaryFor({ task, directory }: Workdir, name: string, env: Environment): Promise<string> {
  const key = ['binary', name, env[pathVariable(env)], /[\\/]/.test(name) && directory];
  const found = task.run.memo.once(key, () => findBinary(name, env, directory));
  return Promise.resolve(
    found ??
      fail(`${name} was not found on PATH`, undefined, 'Install it, or set terraform.terraformCommand to its path.'),
  );
}
