import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { FAKECLOUD, object } from '../support/fakecloud.js';
import { startGitHub, USERS } from '../support/github.js';
import { Repository, ROOT } from '../support/repository.js';
import { push, runAction } from '../support/runner.js';

// What earlier releases stored. These samples never change: a new version of a format gets a new sample beside them.
const FORMATS = path.join(ROOT, 'test/fixtures/formats');
const sample = (name) => fs.readFileSync(path.join(FORMATS, name), 'utf8');
const HEAD = 'a'.repeat(40);
const project = () =>
  new Repository({
    'terrascript.yml': 'targets: { prod: }',
    'main.tf': FAKECLOUD + object('site', '"hello"', 'secret = "s3cret"'),
  });

test.each([
  ['comment-v1.md', {}],
  ['comment-v1-keyed.md', { 'digest-key': 'the-key-of-the-sample' }],
])('%s still vouches for its plan', async (name, inputs) => {
  const [repo, github] = [project(), await startGitHub()];
  const [pull, sha] = [github.openPull(HEAD), repo.commit()];
  github.addComment(pull.number, sample(name), USERS.workflow);
  github.merge(pull, sha);
  expect(
    (await runAction(repo, github, { ...push('', sha), inputs: { command: 'apply', ...inputs } })).statuses,
  ).toEqual({ prod: 'applied' });
});

test('a results file of version 1 is reported under the same comment', async () => {
  const [repo, github] = [new Repository({ 'results/a.json': sample('results-v1.json') }), await startGitHub()];
  const pull = github.openPull(HEAD);
  const comment = github.addComment(pull.number, sample('comment-v1.md'), USERS.workflow);
  const run = await runAction(repo, github, {
    event: 'pull_request',
    payload: { pull_request: pull },
    sha: HEAD,
    inputs: { mode: 'report', 'results-dir': 'results' },
  });
  expect(run.result).toMatchObject(JSON.parse(sample('results-v1.json')));
  expect(github.comments).toEqual([comment]);
  expect(comment.body).toContain('Since the last plan: every plan is the same.');
});

test('a drift issue of version 1 is still found, and still right', async () => {
  const github = await startGitHub();
  github.addIssue({ body: sample('drift-issue-v1.md'), labels: ['terraform:drift'] }, USERS.workflow);
  expect((await runAction(project(), github, { inputs: { command: 'drift' } })).summary).toContain('is still right');
  expect(github.writes).toEqual([]);
});
