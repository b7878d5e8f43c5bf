import compare from 'semver/functions/compare.js';
import valid from 'semver/functions/valid.js';

export interface Constraint {
  allows(version: string): boolean;
  /** Where only one version will do. */
  readonly exact?: string;
}

const TERM = /^(=|!=|>=|<=|>|<|~>)?\s*v?(\d+)(?:\.(\d+|[x*]))?(?:\.(\d+|[x*]))?(-[\w.-]+)?$/;

const isVersion = (text: string): boolean => valid(text) === text;

export const newestFirst = (versions: readonly string[]): string[] =>
  versions.filter(isVersion).sort((a, b) => compare(b, a));

/**
 * Reads Terraform's constraint syntax; undefined where `text` is none. With `loose`, a bare `1.5` means any 1.5.x, as
 * people mean it in a setting; in `required_version` it means 1.5.0. A pre-release matches only where it is named.
 */
export function parseConstraint(text: string, loose: boolean): Constraint | undefined {
  // tfenv's way to name a line of releases.
  const line = loose ? /^latest:\^?((?:\d+\\?\.)*\d+)(?:\\?\.)?$/.exec(text)?.[1] : undefined;
  if (line !== undefined) return parseConstraint(line.replaceAll('\\', ''), loose);
  const tests: ((version: string) => boolean)[] = [];
  let exact: string | undefined;
  for (const term of text.split(',')) {
    const [, operator, major, minor, patch, pre = ''] = TERM.exec(term.trim()) ?? [];
    const given = [major, minor, patch].filter((part) => /^\d/.test(part ?? '')).map(Number);
    const bound = [...given, 0, 0].slice(0, 3).join('.') + pre;
    if (major === undefined || !isVersion(bound)) return undefined;
    const startsWith = (version: string, parts: number): boolean =>
      given.slice(0, parts).every((part, index) => Number(version.split('.')[index]) === part);
    if (operator === '~>') {
      tests.push((version) => compare(version, bound) >= 0 && startsWith(version, given.length - 1));
    } else if (operator === undefined && given.length < 3 && (loose || /[x*]/.test(term))) {
      tests.push((version) => startsWith(version, given.length));
    } else {
      const sign = operator ?? '=';
      if (sign === '=') exact = bound;
      tests.push((version) => {
        const order = compare(version, bound);
        return sign === '!=' ? order !== 0 : sign.includes(order < 0 ? '<' : order > 0 ? '>' : '=');
      });
    }
  }
  return {
    exact,
    allows: (version) => (!version.includes('-') || version === exact) && tests.every((test) => test(version)),
  };
}
