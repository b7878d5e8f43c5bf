import { describe, expect, test } from 'vitest';
import { HTTP_BACKEND, startBackend } from '../support/backend.js';
import { startGitHub } from '../support/github.js';
import { data, Repository, variable } from '../support/repository.js';
import { runAction } from '../support/runner.js';

const main = variable('name', 'default = "x"') + data('a', 'var.name');
const pair = (config = '', files = {}) =>
  new Repository({
    'terrascript.yml': `targets: { dev:, prod: }\nconfig: { tfVars: { name: "{{ target.name }}" } }\n${config}`,
    'main.tf': main,
    ...files,
  });
const apply = async (repo, targets = '*') =>
  runAction(repo, await startGitHub(), { inputs: { command: 'apply', approve: 'always', targets } });

describe('in one directory', () => {
  test.each([
    ['no settings', ''],
    ['a hook that has nothing to do with state', 'hooks: { beforeTarget: [echo hi, init] }'],
    ['the same workspace', 'terraform: { workspace: one }'],
  ])('%s is refused, even with one target selected', async (_, config) => {
    const repo = pair(config);
    const run = await apply(repo, 'dev');
    expect(run.errors[0].message).toMatch(
      /dev and prod have different variables but would share one state[^]*terraform\.workspace/,
    );
    expect(repo.has('terraform.tfstate')).toBe(false);
  });

  test('--check finds it from the config', async () => {
    expect(await pair().cli('--check')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('would share one state'),
    });
  });

  test.each([
    ['a hook that selects a workspace', 'hooks: { beforeTarget: "workspace select -or-create {{ target.name }}" }', {}],
    [
      'a hook that does so for one',
      `hooks: { beforeTarget: { cmd: workspace new prod, condition: "{{ target.name === 'prod' }}" } }`,
      {},
    ],
    [
      'a script that does so',
      'hooks: { beforeTarget: ./pick.sh }',
      { 'pick.sh': '#!/bin/sh\nterraform workspace new "$TERRASCRIPT_TARGET"' },
    ],
    [
      'a module',
      'modules: { m: m.cjs }\nhooks: { beforeTarget: m.pick }',
      { 'm.cjs': 'exports.pick = (c) => { c.conf.workspace = c.target.name }' },
    ],
    ['TF_WORKSPACE', 'terraform: { env: { TF_WORKSPACE: "{{ target.name }}" } }', {}],
    [
      'flags to init',
      'hooks: { beforeTarget: "init -backend-config=path={{ target.name }}.tfstate" }',
      { 'b.tf': 'terraform {\n backend "local" {}\n}' },
    ],
  ])('%s tells them apart', async (_, config, files) => {
    const run = await apply(pair(config, files));
    expect(run.errors).toEqual([]);
    expect(run.result.targets.map(({ counts }) => counts.create)).toEqual([1, 1]);
  });

  test('a hook that selects the same workspace for both fails both plans', async () => {
    const run = await pair('hooks: { beforeTarget: workspace select -or-create same }').results('*', 'plan');
    expect(run.statuses).toEqual({ dev: 'failed', prod: 'failed' });
  });

  test('targets that differ in nothing, or that share on purpose, take turns', async () => {
    for (const repo of [
      pair('terraform: { sharedState: true }'),
      pair().write({ 'terrascript.yml': 'targets: { a:, b:, c: }' }),
    ]) {
      expect((await repo.cli('*', 'plan')).code).toBe(0);
    }
  });
});

test('across two directories, neither is applied', async () => {
  const backend = await startBackend();
  const side = (name) => ({
    [`${name}/terrascript.yml`]: 'targets: { prod: }',
    [`${name}/main.tf`]: HTTP_BACKEND + data(name),
  });
  const repo = new Repository({
    'terrascript.yml': `subprojects: { a: a, b: b }\nterraform: { backendConfig: ${backend.config('{{ target.name }}')} }`,
    ...side('a'),
    ...side('b'),
  });
  expect((await apply(repo)).errors[0].message).toContain(
    'a/prod and b/prod are in different directories but would share one state',
  );
  expect(backend.states.size).toBe(0);
});

test('backendConfig without a backend block is an error', async () => {
  const run = await pair('terraform: { workspace: "{{ target.name }}", backendConfig: { key: x } }').cli('dev', 'plan');
  expect(run).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/terrascript\.yml:3:\d+: error: dev: backend settings are given/),
  });
});

test('a copied directory is refused also where only it is selected, or runs in another shard', async () => {
  const side = (name) => ({
    [`${name}/terrascript.yml`]: `targets: { prod: }\nhooks: { beforeTarget: echo ${name} }`,
    [`${name}/main.tf`]: `terraform {\n backend "local" { path = "../s.tfstate" }\n}\n${data(name)}`,
  });
  const repo = new Repository({ 'terrascript.yml': 'subprojects: { a: a, b: b }', ...side('a'), ...side('b') });
  for (const selection of [['b/prod'], ['--shard', '2/2', '*']]) {
    expect((await repo.cli(...selection, 'apply', '-auto-approve')).stderr).toContain('would share one state');
  }
  expect(repo.has('s.tfstate')).toBe(false);
});

test("a job's own TF_WORKSPACE says nothing about the targets that it does not run", async () => {
  const env = { TF_WORKSPACE: 'dev' };
  expect((await pair().start(['dev', 'plan'], { env })).code).toBe(0);
  expect((await pair().start(['*', 'plan'], { env })).stderr).toContain('would share one state');
});
