import { toJsonSchema } from '@valibot/to-json-schema';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inherit } from '../../src/config/inherit.js';
import { fromPlain, toPlain } from '../../src/config/node.js';
import { FILE_SCHEMA } from '../../src/config/schema.js';
import { load, scopeOf } from '../support/config.js';

const ONE = 'targets: { dev: }\n';

describe('inheritance', () => {
  const below = async (parent, own, key) =>
    (
      await scopeOf({
        'terrascript.yml': `subprojects: { a: a }\n${parent}`,
        'a/terrascript.yml': own.includes('targets') ? own : ONE + own,
      })
    ).value(key.split('.'));

  test.each([
    ['maps merge', 'x: { a: { b: 1 } }', 'x: { a: { c: 2 } }', 'x', { a: { b: 1, c: 2 } }],
    ['lists replace', 'x: [1]', 'x: [2]', 'x', [2]],
    ['null removes', 'config: { env: { A: 1, B: 2 } }', 'config: { env: { A: null } }', 'config.env', { B: 2 }],
    ['an empty section changes nothing', 'config: { env: { A: 1 } }', 'config:', 'config.env', { A: 1 }],
    [
      'null is a value in tfVars',
      'config: { tfVars: { a: 1 } }',
      'terraform: { tfVars: { a: null } }',
      'terraform.tfVars',
      { a: null },
    ],
    [
      'some lists accumulate',
      'config: { tfVarsFiles: [a] }',
      'terraform: { tfVarsFiles: b }',
      'terraform.tfVarsFiles',
      ['a', 'b'],
    ],
    ['!override replaces a list', 'protect: [a]', 'protect: !override [b]', 'protect', ['b']],
    ['!override replaces a map', 'x: { a: 1 }', 'x: !override { b: 2 }', 'x', { b: 2 }],
    [
      '!override on config takes its Terraform keys along',
      'config: { autoApprove: true }\nterraform: { workspace: w }',
      'config: !override { tfVars: { y: 2 } }',
      'terraform',
      { workspace: 'w', tfVars: { y: 2 } },
    ],
    ['!override on a target', 'x: 0\ntargets: { dev: { x: 1 } }', 'targets: { dev: !override {} }', 'x', 0],
    [
      'steps never merge',
      'actions: { a: { cmd: x, cwd: y } }',
      'scripts: { a: { cmd: z } }',
      'actions.a',
      { cmd: 'z' },
    ],
    ["a parent's target beats a child's file", 'targets: { dev: { x: 1 } }', 'x: 2', 'x', 1],
    ["a child's target beats a parent's", 'targets: { dev: { x: 1 } }', 'targets: { dev: { x: 2 } }', 'x', 2],
    ['the name is its own', 'name: top', '', 'name', 'a'],
    ['aliases stay in their file', 'aliases: { X: 1 }', 'x: "@X"', 'x', '@X'],
    [
      'an alias has any type',
      '',
      'aliases: { X: { tfVars: { a: "@Y" } }, Y: [1] }\nterraform: "@X"',
      'terraform.tfVars',
      { a: [1] },
    ],
    ['anchors and << work', '', 'base: &b { a: 1, c: 1 }\nx: { c: 2, <<: *b }', 'x', { a: 1, c: 2 }],
    [
      'templates read through either spelling',
      'terraform: { tfVars: { a: 2 } }',
      'x: "{{ ({ n: { m: conf.tfVars.a + \'}}\'.length }}).n }}"',
      'x',
      { m: 4 },
    ],
  ])('%s', async (_, parent, own, key, expected) => {
    expect(await below(parent, own, key)).toEqual(expected);
  });

  test('laying a value over itself changes nothing, and the upper leaves always win', () => {
    const { tree } = fc.letrec((tie) => ({
      tree: fc.dictionary(
        fc.constantFrom('a', 'b', 'c'),
        fc.oneof({ maxDepth: 3 }, fc.integer(), fc.array(fc.integer()), tie('tree')),
      ),
    }));
    const merge = (lower, upper) => toPlain(inherit(fromPlain(lower, {}), fromPlain(upper, {}), []));
    fc.assert(
      fc.property(tree, tree, (lower, upper) => {
        expect(merge(upper, upper)).toEqual(upper);
        expect(merge(lower, upper)).toMatchObject(upper);
        expect(Object.keys(merge(lower, upper)).sort()).toEqual(Object.keys({ ...lower, ...upper }).sort());
      }),
    );
  });
});

describe('files as people save them', () => {
  const text = 'targets:\n  prüfung:\n    x: café\n';
  test.each([
    ['a byte-order mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE without a mark', Buffer.from(text, 'utf16le').swap16()],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['a leading --- and trailing spaces', `---\n${text.replaceAll('\n', ' \t\n')}`],
  ])('%s reads like a clean file', async (_, content) => {
    const scope = await scopeOf(content);
    expect([scope.target.id, scope.text(['x'])]).toEqual(['prüfung', 'café']);
  });

  test('a path with spaces and backslashes, and the .yaml ending', async () => {
    expect(
      (await scopeOf({ 'terrascript.yaml': 'subprojects: { a: .\\my dir\\a\\ }', 'my dir/a/terrascript.yaml': ONE }))
        .target.id,
    ).toBe('a/dev');
  });
});

describe('bad input', () => {
  const bomb = [
    'a0: &a0 [x, x]',
    ...Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`),
  ].join('\n');
  const deep = Object.fromEntries(
    Array.from({ length: 35 }, (_, n) => [`${'a/'.repeat(n)}terrascript.yml`, 'subprojects: { a: a }']),
  );
  test.each([
    ['Windows-1252', Buffer.from('targets:\n  café:\n', 'latin1'), /:2:6: error: the file is not UTF-8/],
    ['a non-breaking space', 'targets:\n\u00a0\u00a0dev:\n', /:2:1: error: this is a non-breaking/],
    ['an unquoted template', 'x: {{ target.name }}', /starts with \{\{ as a map/],
    ['a list of targets', 'targets: [dev]', /targets must be a map/],
    [
      'a step that YAML reads as a map',
      'actions:\n  a:\n    - echo note: hi',
      /:3:7: error: actions\.a\[0\] does not take the key "echo note"/,
    ],
    ['a step with no command', 'hooks: { beforeAll: { cwd: x } }', /exactly one of cmd and function/],
    ['a name with a slash', 'targets: { a/b: }', /cannot be the name of a target/],
    ['an unknown tag', 'x: !Ref y', /unknown tag !Ref/],
    ['a missing plugin', 'plugins: [gone]', /cannot find the module "gone"/],
    ['a subproject that is its parent', 'subprojects: { a: . }', /leads back to/],
    ['both endings', { 'terrascript.yml': '', 'terrascript.yaml': '' }, /holds both/],
    ['runaway anchors', bomb, /aliases expand to more than/],
    ['a cycle of aliases', 'aliases: { A: ["@A"] }\nx: "@A"', /aliases form a cycle/],
    ['a huge file', `#${'x'.repeat(6_000_000)}`, /the limit is 5 MB/],
    ['too many levels', deep, /more than 32 levels/],
    [
      'too many targets',
      `targets:\n${Array.from({ length: 20_001 }, (_, n) => `  t${n}:\n`).join('')}`,
      /more than 20000 targets/,
    ],
  ])('%s', async (_, files, message) => {
    await expect(load(files)).rejects.toMatchObject({ name: 'UserError', message: expect.stringMatching(message) });
  });

  test('near misses are warnings', async () => {
    const { warnings } = await load(
      'tfVars: {}\nterraform: { tfvars: {} }\nhooks: { beforeTraget: x }\nprojectName: free',
    );
    expect(warnings.map(({ fix }) => fix)).toEqual([
      'Move it under "terraform:".',
      'Did you mean "tfVars"?',
      'Did you mean "beforeTarget"?',
    ]);
  });

  test('a broken parent stops a run that starts below it', async () => {
    await expect(load({ 'terrascript.yml': 'subprojects: { a: a', 'a/terrascript.yml': ONE }, 'a')).rejects.toThrow(
      'invalid YAML',
    );
  });
});

test('the JSON Schema agrees with the validator', async () => {
  const valid = new Ajv({ strict: false }).compile(toJsonSchema(FILE_SCHEMA));
  const samples = [
    [
      {
        targets: { dev: null },
        own: [1],
        terraform: { autoApprove: 'Yes', tfVars: '{{ spec.own }}' },
        hooks: { beforeAll: ['a', { cmd: 'b' }] },
      },
      true,
    ],
    [{ targets: ['dev'] }, false],
    [{ config: { autoApprove: 'maybe' } }, false],
    [{ targets: { dev: { actions: { a: { cmd: 'x', cwdd: 'y' } } } } }, false],
  ];
  for (const [sample, expected] of samples) {
    const loaded = await load(JSON.stringify(sample)).then(Boolean, () => false);
    expect([valid(sample), loaded]).toEqual([expected, expected]);
  }
});

test('for code, lists and maps of the config behave as plain ones', async () => {
  const scope = await scopeOf(
    `${ONE}terraform: { tfVarsFiles: [a, b], tfVars: { tags: { k: "{{ target.name }}" } } }\nlist: [{ n: 1 }, { n: 2 }]`,
  );
  const { conf, spec } = scope.context;
  conf.tfVarsFiles.unshift('x', 'y');
  conf.tfVarsFiles.splice(2, 1);
  const { tags } = conf.tfVars;
  delete conf.tfVars.tags;
  conf.tfVars.labels = tags;
  spec.list.reverse();
  conf.backendConfig.key = 'k';
  expect(scope.value(['terraform'])).toEqual({
    tfVarsFiles: ['x', 'y', 'b'],
    tfVars: { labels: { k: 'dev' } },
    backendConfig: { key: 'k' },
  });
  expect(scope.value(['list'])).toEqual([{ n: 2 }, { n: 1 }]);
});
