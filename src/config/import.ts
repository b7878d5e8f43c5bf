// In a chunk of its own: the CLI's main bundle runs from V8's code cache, where import() does not work.
export const importModule = (url: string): Promise<unknown> => import(/* webpackIgnore: true */ url);
