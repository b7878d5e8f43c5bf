import { inspect } from 'node:util';
import type { Context } from '../plugins/plugin.js';
import { entriesOf, fromPlain, type Path, toPlain } from './node.js';
import type { Scope } from './scope.js';
import { canonical, TERRAFORM_KEYS_IN_CONFIG } from './spellings.js';

const isIndex = (key: string): boolean => /^\d+$/.test(key);

/** What code is given is data: it is never searched for templates. */
function write(scope: Scope, path: Path, value: unknown): void {
  const node = value === undefined ? undefined : fromPlain(value, { literal: true });
  const parentPath = path.slice(0, -1);
  // A section that a template computes is fixed first, or the write would replace all of it.
  for (let depth = 1; depth < path.length; depth++) {
    const above = path.slice(0, depth);
    if (scope.raw(above)?.kind === 'scalar') scope.edit({ path: above, node: scope.node(above) });
  }
  const parent = scope.raw(parentPath);
  if (parent?.kind === 'list' && path.at(-1) === String(parent.items.length) && node) {
    scope.edit({ path: parentPath, node: { kind: 'list', items: [node] }, append: true });
  } else if (parent?.kind === 'list' && path.at(-1) === 'length') {
    if (value === parent.items.length) return;
    scope.edit({ path: parentPath, node: { ...parent, items: parent.items.slice(0, Number(value)) } });
  } else if (path.join('.') === 'config' && node?.kind === 'map') {
    scope.edit({ path, node: { ...node, entries: new Map() } });
    for (const [key, inner] of entriesOf(node)) scope.edit({ path: canonical(['config', key]), node: inner });
  } else {
    scope.edit({ path, node });
  }
}

/** A live view of the config at `path`: reads resolve templates one value at a time, and writes become edits. */
function view(scope: Scope, path: Path, fixed: Record<string, unknown> = {}): unknown {
  const node = scope.node(path);
  if (!node || node.kind === 'scalar') return node?.value;
  const isList = node.kind === 'list';
  const length = (): number => {
    const current = scope.node(path);
    return current?.kind === 'list' ? current.items.length : 0;
  };
  const keys = (): string[] => {
    if (isList) return Array.from({ length: length() }, (_, index) => String(index));
    const moved = path.join('.') === 'config' ? TERRAFORM_KEYS_IN_CONFIG.filter((key) => has(key)) : [];
    return [...new Set([...Object.keys(fixed), ...entriesOf(scope.node(path)).map(([key]) => key), ...moved])];
  };
  const has = (key: string): boolean =>
    Object.hasOwn(fixed, key) ||
    scope.raw(canonical([...path, key])) !== undefined ||
    (scope.raw(path)?.kind !== 'map' && scope.node([...path, key]) !== undefined);
  const read = (key: string): unknown =>
    Object.hasOwn(fixed, key) ? fixed[key] : view(scope, canonical([...path, key]));
  const set = (key: string, value: unknown): boolean => {
    write(scope, canonical([...path, key]), value);
    return true;
  };
  // console.log looks at a proxy's target and not through its traps.
  const shown = { value: (): unknown => (isList ? toPlain(node) : { ...(toPlain(node) as object), ...fixed }) };
  const base: object = Object.defineProperty(isList ? [] : {}, inspect.custom, { ...shown, configurable: true });
  return new Proxy(base, {
    get(target, key): unknown {
      if (isList && key === 'length') return length();
      return typeof key === 'string' && has(key) ? read(key) : Reflect.get(target, key);
    },
    has: (target, key): boolean => (typeof key === 'string' && has(key)) || Reflect.has(target, key),
    ownKeys: (): string[] => (isList ? [...keys(), 'length'] : keys()),
    getOwnPropertyDescriptor(target, key): PropertyDescriptor | undefined {
      if (typeof key !== 'string' || !has(key)) return Reflect.getOwnPropertyDescriptor(target, key);
      return { enumerable: true, configurable: true, get: () => read(key) };
    },
    set: (_, key, value): boolean => typeof key === 'string' && set(key, value),
    deleteProperty: (_, key): boolean => typeof key === 'string' && ((isList && isIndex(key)) || set(key, undefined)),
  });
}

function environmentView(scope: Scope): Context['env'] {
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
        write(scope, ['config', 'env', String(name)], value);
        return true;
      },
    },
  );
}

/** What templates, module functions and plugins see. */
export function createContext(scope: Scope): Context {
  const context: Context = {
    get spec(): Context['spec'] {
      return view(scope, []) as Context['spec'];
    },
    set spec(value: Context['spec']) {
      for (const [key, inner] of Object.entries(value)) write(scope, canonical([key]), inner);
    },
    get conf(): Context['conf'] {
      return view(scope, ['config']) as Context['conf'];
    },
    set conf(value: Context['conf']) {
      write(scope, ['config'], value);
    },
    get target(): Context['target'] {
      scope.targetReads++;
      const { target } = scope;
      return target && (view(scope, [], { name: target.name, id: target.id }) as Context['target']);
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
    env: environmentView(scope),
  };
  return Object.defineProperty(context, 'context', { value: context });
}
