import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { selectTargets } from '../../src/select/select.js';
import { load } from '../support/config.js';

let project;
const select = (paths) => selectTargets(project, paths).map(({ id }) => id);
const ALL = ['a/app/dev', 'a/web/dev', 'a/web/prod', 'a/dev', 'b/app/dev', 'b/qa', 'prod'];

beforeAll(async () => {
  project = await load({
    'terrascript.yml':
      'name: top\nsubprojects: { a: a, b: b }\ntargets: { prod: }\ngroups: { live: [prod], wide: [live, "q*"], rest: ["*", "!wide"], typo: [prod, dve] }',
    'a/terrascript.yml': 'subprojects: { app: app, web: web }\ntargets: { dev: }',
    'a/app/terrascript.yml': 'targets: { dev: }',
    'a/web/terrascript.yml': 'name: site\ntargets: { dev:, prod: }',
    'b/terrascript.yml': 'subprojects: { app: app }\ntargets: { qa: }',
    'b/app/terrascript.yml': 'targets: { dev: }',
  });
});

test.each([
  ['*', ALL],
  ['a/dev', ['a/app/dev', 'a/web/dev', 'a/dev']],
  ['=a/dev', ['a/dev']],
  ['./b/*', ['b/app/dev', 'b/qa']],
  ['*/*p/dev', ['a/app/dev', 'b/app/dev']],
  ['**/site/prod', ['a/web/prod']],
  ['wide', ['a/web/prod', 'b/qa', 'prod']],
  ['prod, qa\n', ['a/web/prod', 'b/qa', 'prod']],
  ['b/{qa,dev}', ['b/app/dev', 'b/qa']],
  ['!dev,!=prod', ['a/web/prod', 'b/qa']],
  ['rest', ['a/app/dev', 'a/web/dev', 'a/dev', 'b/app/dev']],
  ['b/!,!b/app/*', ['b/!']],
  ['b/!', ['b/app/!', 'b/!']],
  ['top/b/qa', ['b/qa']],
  ['web/prod', ['a/web/prod']],
])('%j', (paths, expected) => {
  expect(select(paths)).toEqual(expected);
});

test.each([
  ['a/web/prd', /Nearest: a\/web\/prod/],
  ['dev,nope', /"nope" selects no target/],
  ['*,!prdo', /"!prdo" selects no target/],
  ['app/dev', /could be any of a\/app, b\/app/],
  ['!typo', /"dve" in the group typo matches no target/],
  ['qa,!qa', /selects no target/],
])('%j is an error', (paths, message) => {
  expect(() => select(paths)).toThrow(message);
});

test('any ids, in any order, select exactly themselves in file order, and excluded they leave the rest', () => {
  fc.assert(
    fc.property(fc.shuffledSubarray(ALL, { minLength: 1, maxLength: ALL.length - 1 }), (ids) => {
      expect(select(ids.map((id) => `=${id}`))).toEqual(ALL.filter((id) => ids.includes(id)));
      expect(select(ids.map((id) => `!=${id}`))).toEqual(ALL.filter((id) => !ids.includes(id)));
    }),
  );
});
