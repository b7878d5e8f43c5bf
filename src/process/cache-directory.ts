import os from 'node:os';
import path from 'node:path';
import type { Environment } from '../core/environment.js';

/** Where things are kept between runs: the runner's tool cache, or the user's cache directory. */
export function cacheDirectory(env: Environment): string {
  const home = env.HOME ?? os.homedir();
  const system =
    process.platform === 'win32'
      ? env.LOCALAPPDATA
      : process.platform === 'darwin'
        ? path.join(home, 'Library', 'Caches')
        : undefined;
  return path.join(env.RUNNER_TOOL_CACHE || env.XDG_CACHE_HOME || system || path.join(home, '.cache'), 'terrascript');
}
