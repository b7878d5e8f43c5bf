import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { startGitHub } from '../support/github.js';
import { until } from '../support/process.js';
import { data, Repository } from '../support/repository.js';
import { pullRequest, runAction } from '../support/runner.js';

const project = (code, config = '') =>
  new Repository({ 'terrascript.yml': `targets: { dev: }\n${config}`, 'main.tf': code });
const APPLY = { inputs: { command: 'apply', approve: 'always' } };

test('a killed apply says what may be left', async () => {
  const repo = project(data('a'));
  repo.spy('[ "$1" != apply ] || kill -9 $$');
  const run = await runAction(repo, await startGitHub(), APPLY);
  expect(run.summary).toMatch(/code 137[^]*lock may still be held[^]*missing from the state/);
});

test('where no signal reaches the Action, the post step interrupts it and waits', async () => {
  const repo = project(data('a', 1, 'provisioner "local-exec" { command = "touch started; sleep 60" }'));
  const running = runAction(repo, await startGitHub(), APPLY);
  await until(() => repo.has('started'));
  expect((await running.post()).stdout).toContain('Interrupting it');
  expect(repo.read('terraform.tfstate')).toContain('tainted');
  expect((await running).statuses).toEqual({ dev: 'cancelled' });
});

test("a hook's background child that keeps logging does not hold the run", async () => {
  const repo = project(data('a'), 'hooks: { beforeTarget: ./noisy.sh }');
  repo.write({
    'noisy.sh':
      '#!/bin/sh\n(for i in $(seq 3000); do [ -e stop ] && exit; echo tick; sleep 0.02; done; touch exhausted) &\necho last words',
  });
  const run = await runAction(repo, await startGitHub());
  repo.write({ stop: '' });
  expect([run.statuses, repo.has('exhausted')]).toEqual([{ dev: 'changed' }, false]);
  expect(run.log).toContain('last words');
});

test('a temporary directory that cannot be written is a plain error, which replaces the last comment', async () => {
  const repo = project(data('a'));
  const github = await startGitHub();
  const event = pullRequest(github.openPull(repo.commit()));
  await runAction(repo, github, event);
  // Permissions would not stop root.
  const blocked = path.join(repo.home, 'file', 'temp');
  fs.writeFileSync(path.dirname(blocked), '');
  const run = await runAction(repo, github, { ...event, env: { RUNNER_TEMP: blocked } });
  expect([run.code, github.comments.length]).toEqual([1, 1]);
  for (const text of [
    github.comments[0].body,
    (await repo.start(['dev', 'plan'], { env: { TMPDIR: blocked } })).stderr,
  ]) {
    expect(text).toContain('cannot be written');
    expect(text).not.toContain('bug');
  }
});

const chain = (count, line) => Array.from({ length: count }, (_, index) => line(index, index + 1)).join('\n');

test.each([
  [
    'a 4.9 MB list',
    { 'terrascript.yml': `list:\n${'- a\n'.repeat(1_225_000)}` },
    /terrascript\.yml holds more than 150000/,
  ],
  [
    'a long text behind many aliases',
    `a: &a "${'{{ 1 }}'.repeat(20_000)}"\nb: [${'*a,'.repeat(100_000)}]`,
    /terrascript\.yml.*more than 50000000 characters/,
  ],
  [
    'the same behind our own',
    `aliases: { a: ${'x'.repeat(100_000)} }\nb: [${'"@a",'.repeat(100_000)}]`,
    /terrascript\.yml.*more than 50000000 characters/,
  ],
  ['deep YAML', `a: ${'['.repeat(50_000)}${']'.repeat(50_000)}`, /terrascript\.yml.*nested more than 100 levels/],
  [
    'YAML that is deep through aliases',
    `k0: &k0 1\n${chain(5000, (a, b) => `k${b}: &k${b} [*k${a}]`)}`,
    /nested more than 100 levels/,
  ],
  [
    'actions that each call the next twice',
    `actions:\n  plan: a0\n${chain(40, (a, b) => `  a${a}: [a${b}, a${b}]`)}`,
    /terrascript\.yml.*more than 10000 others/,
  ],
  [
    'templates that each read the next twice',
    `k40: 1\nterraform: { workspace: "{{ spec.k0 }}" }\n${chain(40, (a, b) => `k${a}: "{{ spec.k${b} + spec.k${b} }}"`)}`,
    /more than 100000 templates/,
  ],
  ['braces in a pattern', `protect: ["${'{a,b}'.repeat(40)}"]`, /more than 1000 alternatives/],
  ['deep blocks', { 'deep.tf': 'a {\n'.repeat(50_000) }, /deep\.tf is nested more than 200 levels/],
  ['deep lists', { 'deep.tf': `a = ${'['.repeat(50_000)}` }, /deep\.tf is nested more than 200 levels/],
  ['deep strings', { 'deep.tf': `a = ${'"${'.repeat(50_000)}` }, /deep\.tf is nested more than 200 levels/],
])('%s is refused within 512 MB, by a limit', async (_, given, message) => {
  const repo = typeof given === 'string' ? project(data('a'), given) : project(data('a')).write(given);
  const { code, stderr } = await repo.start(['dev', 'plan'], { env: { NODE_OPTIONS: '--max-old-space-size=400' } });
  expect([code, stderr.slice(0, 2000)]).toEqual([1, expect.stringMatching(message)]);
});

test('groups that each name the next twice give a result', async () => {
  const repo = project('', `groups:\n  g40: [other]\n${chain(40, (a, b) => `  g${a}: [g${b}, g${b}]`)}`);
  repo.write({ 'terrascript.yml': repo.read('terrascript.yml').replace('dev:', 'dev:, other:') });
  expect((await repo.must('--list', 'g0')).lines).toEqual(['other']);
});
