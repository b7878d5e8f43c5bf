import type { Exit, Workdir } from './workdir.js';

export const withProviderCache = (
  _: Workdir,
  init: (env: Record<string, string | undefined>) => Promise<Exit>,
): Promise<Exit> => init({});
