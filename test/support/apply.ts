import { expect } from 'vitest';
import { HTTP_BACKEND, startBackend } from './backend.js';
import { FAKECLOUD, object } from './fakecloud.js';
import { startGitHub } from './github.js';
import { Repository } from './repository.js';
import { pullRequest, push, runAction } from './runner.js';

export const code = (...parts) => ({ 'main.tf': FAKECLOUD + HTTP_BACKEND + parts.join('') });

/** A repository in which `site` is applied with the content "one". */
export async function setUp(config = '', applied = true) {
  const [github, backend] = await Promise.all([startGitHub(), startBackend()]);
  const repo = new Repository({
    'terrascript.yml': `targets: { prod: }\nterraform: { backendConfig: ${backend.config()} }\n${config}`,
    ...code(object('site', '"one"')),
  });
  const base = repo.commit();
  if (applied) {
    expect((await runAction(repo, github, { inputs: { command: 'apply -auto-approve' } })).errors).toEqual([]);
  }
  const review = async (files, inputs = {}, env = {}) => {
    const pull = github.openPull(repo.commit(files));
    return Object.assign(pull, { run: await runAction(repo, github, { ...pullRequest(pull), inputs, env }) });
  };
  const merge = (pull, files = {}) => {
    const sha = repo.commit(files);
    github.merge(pull, sha);
    return sha;
  };
  const apply = (commits, inputs = {}, more = {}) =>
    runAction(repo, github, { ...push(base, ...[commits].flat()), inputs: { command: 'apply', ...inputs }, ...more });
  return { repo, github, backend, review, merge, apply };
}
