import { entriesOf, getIn } from './node.js';
import type { Scope } from './scope.js';
import { canonical } from './spellings.js';
import type { Context } from './user-code.js';
import { ConfigViews } from './views.js';

function environmentView(scope: Scope, views: ConfigViews): Context['env'] {
  return new Proxy<Context['env']>(
    {},
    {
      get: (_, name): string | undefined => (typeof name === 'string' ? scope.variable(name) : undefined),
      has: (_, name): boolean => typeof name === 'string' && scope.variable(name) !== undefined,
      ownKeys: (): string[] => Object.keys(scope.environment()),
      getOwnPropertyDescriptor(_, name): PropertyDescriptor | undefined {
        const value = typeof name === 'string' ? scope.variable(name) : undefined;
        return value === undefined ? undefined : { value, enumerable: true, configurable: true, writable: true };
      },
      set(_, name, value): boolean {
        views.write(['config', 'env', String(name)], value);
        return true;
      },
    },
  );
}

/** What templates, module functions and plugins see. */
export function createContext(scope: Scope): Context {
  const views = new ConfigViews(scope);
  const context: Context = {
    get spec(): Context['spec'] {
      return views.at([]) as Context['spec'];
    },
    set spec(value: Context['spec']) {
      for (const [key, inner] of Object.entries(value)) views.write(canonical([key]), inner);
    },
    get conf(): Context['conf'] {
      return views.at(['config']) as Context['conf'];
    },
    set conf(value: Context['conf']) {
      views.write(['config'], value);
    },
    get target(): Context['target'] {
      scope.targetReads++;
      const { target } = scope;
      // Any setting can be read through it, but it lists only its own.
      const own = (): string[] =>
        entriesOf(getIn(scope.project.spec, ['targets', target?.name ?? ''])).map(([key]) => key);
      return target && (views.at([], { values: { name: target.name, id: target.id }, keys: own }) as Context['target']);
    },
    get deps(): Context['deps'] {
      scope.targetReads++;
      return scope.deps as Context['deps'];
    },
    get args(): string[] {
      return [...scope.call.args];
    },
    get cwd(): string {
      return scope.call.cwd ?? scope.directory;
    },
    get cmd(): string {
      return scope.call.cmd;
    },
    get tf(): Context['tf'] {
      return scope.terraform?.();
    },
    env: environmentView(scope, views),
  };
  return Object.defineProperty(context, 'context', { value: context });
}
