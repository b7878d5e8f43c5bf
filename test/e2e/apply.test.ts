import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { HTTP_BACKEND, startBackend } from '../support/backend.js';
import { FAKECLOUD, object } from '../support/fakecloud.js';
import { startGitHub, USERS } from '../support/github.js';
import { until } from '../support/process.js';
import { data, output, Repository, scratch, variable } from '../support/repository.js';
import { everythingFrom, pullRequest, push, runAction } from '../support/runner.js';

const code = (...parts) => ({ 'main.tf': FAKECLOUD + HTTP_BACKEND + parts.join('') });

/** A repository in which `site` is applied with the content "one". */
async function setUp(config = '', applied = true) {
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

describe('a reviewed plan is applied', () => {
  test('once, from the saved file, with its outcome and outputs', async () => {
    const { repo, github, backend, review, merge, apply } = await setUp();
    backend.calls.length = 0;
    const pull = await review(
      code(
        object('site', '"two"'),
        output('url', '"https://two"'),
        output('key', '"hidden-value"', 'sensitive = true'),
      ),
    );
    expect(backend.calls).not.toContain('LOCK prod');
    const calls = repo.spy();
    const sha = merge(pull);
    const run = await apply(sha);
    expect(run).toMatchObject({
      code: 0,
      warnings: [],
      statuses: { prod: 'applied' },
      outputs: { outputs: '{"prod":{"url":"https://two"}}' },
    });
    expect(repo.cloud.contents()).toEqual({ site: 'two' });
    expect(calls().filter((call) => / apply /.test(call))).toEqual([
      expect.stringMatching(/-lock-timeout=5m .*\.tfplan$/),
    ]);
    expect(github.comments).toMatchObject([
      { body: expect.stringMatching(/> - applied: `prod`[^]*### Terraform plan/) },
    ]);
    expect(everythingFrom(run, github)).not.toContain('hidden-value');

    expect(await apply(sha)).toMatchObject({
      code: 0,
      statuses: { prod: 'unchanged' },
      outputs: { outputs: run.outputs.outputs },
    });
    expect(github.comments[0].body.match(/Outcome of/g)).toHaveLength(1);
  });

  test('with ephemeral variables, from another checkout, after a late link, past review.ignore', async () => {
    const { repo, github, review, merge, apply } = await setUp(
      'review: { ignore: [{ resource: "*.stamp", attributes: [content] }] }',
    );
    const config = repo
      .read('terrascript.yml')
      .replace('terraform: {', 'terraform: { tfVars: { pass: "{{ Math.random() }}", plain: "{{ 1 }}" },');
    const declared = variable('pass', 'ephemeral = true') + variable('plain') + variable('GIT_COMMIT_ID');
    const pull = await review({
      'terrascript.yml': config,
      ...code(declared, object('site', '"${path.cwd}/file"'), object('stamp', 'var.GIT_COMMIT_ID')),
    });
    const sha = merge(pull);
    const workspace = path.join(scratch(), 'elsewhere');
    repo.git('clone', '-q', '.', workspace);
    github.emptyLookups = 3;
    expect((await apply(sha, {}, { workspace })).errors).toEqual([]);
    expect(repo.cloud.contents()).toEqual({ site: `${workspace}/file`, stamp: sha });
  });

  test('for a push that lands several pull requests, one of them rebased, and for a subset', async () => {
    const { repo, github, review, merge, apply } = await setUp();
    const first = await review({ 'a.tf': object('a'), 'gone.tf': object('gone') });
    const second = await review({ 'a.tf': null, 'gone.tf': null, 'b.tf': object('b') }, { 'comment-key': 'other' });
    const commits = [merge(first, { 'a.tf': object('a') }), repo.commit(), repo.commit()];
    github.merge(second, commits[1], commits[2]);
    expect((await apply(commits)).errors).toEqual([]);
    expect(Object.keys(repo.cloud.contents())).toEqual(['a', 'b', 'site']);
    expect(github.comments.map(({ body }) => body.includes('applied: `prod`'))).toEqual([true, true]);
  });

  test('a destroy, where the pull request showed it', async () => {
    const { repo, review, merge, apply } = await setUp();
    expect((await apply(merge(await review({})), { command: 'destroy' })).targets.prod.apply).toBe('refused');
    expect((await apply(merge(await review({}, { command: 'plan -destroy' })), { command: 'destroy' })).code).toBe(0);
    expect(repo.cloud.contents()).toEqual({});
  });

  test('with a key that the review lacked, as after Dependabot', async () => {
    const { review, merge, apply } = await setUp();
    expect(
      (await apply(merge(await review(code(object('site', '"two"')))), { 'digest-key': 'a-long-enough-key' })).statuses,
    ).toEqual({ prod: 'applied' });
  });
});

describe('refused, with the cloud untouched', () => {
  const two = code(object('site', '"two"'));
  test.each([
    [
      'a different value',
      ({ repo }) => repo.write(code(object('site', '"three"'))),
      /fakecloud_object\.site \(update\) differs from the reviewed plan/,
    ],
    [
      'an extra resource',
      ({ repo }) => repo.write({ 'extra.tf': object('extra') }),
      /fakecloud_object\.extra \(create\) is not in the reviewed plan/,
    ],
    [
      'drift since the review',
      ({ repo }) => repo.cloud.edit('site', { content: 'by hand' }),
      /differs from the reviewed plan/,
    ],
    [
      'a record for an older head',
      ({ pull }) => (pull.head.sha = 'b'.repeat(40)),
      /an older commit than its last, bbbbbbb/,
    ],
    ['a record posted by someone else', ({ github }) => (github.comments[0].user = USERS.other), /has no plan comment/],
    [
      'a record edited by someone else',
      ({ github }) => (github.comments[0].editor = USERS.other),
      /was edited by someone else/,
    ],
    [
      'a record edited by a person with the name of our app',
      ({ github }) => (github.comments[0].editor = { login: 'github-actions', type: 'User' }),
      /was edited by someone else/,
    ],
    [
      'a record edited by a deleted account',
      ({ github }) => (github.comments[0].editedByGhost = true),
      /was edited by someone else/,
    ],
    ['a pull request that is still open', ({ pull }) => (pull.merged_at = null), /no pull request belongs to this run/],
    [
      'a pull request into another branch',
      ({ pull }) => (pull.base.ref = 'feature'),
      /no pull request belongs to this run/,
    ],
    [
      'GitHub down',
      ({ github }) => github.faults.push({ match: /./, status: 500 }),
      /the reviewed plan could not be read: GitHub answered 500/,
    ],
  ])('%s', async (_, spoil, message) => {
    const world = await setUp();
    const pull = await world.review(two);
    const sha = world.merge(pull);
    spoil({ ...world, pull });
    const before = world.repo.cloud.contents();
    // The second run shows that our own edit of the comment has not made anything trusted.
    for (const run of [await world.apply(sha), await world.apply(sha)]) {
      expect(run).toMatchObject({ code: 1, targets: { prod: { status: 'failed', apply: 'refused' } } });
      expect(run.summary).toMatch(/\*\*`prod` was refused\*\*[^]*➜ [^]*will be updated in-place/);
      expect(world.repo.cloud.contents()).toEqual(before);
      if (message) expect(run.errors[0].message).toMatch(message);
      message = undefined;
    }
  });

  test('a changed secret under digest-key; without the key, the digest does not depend on it', async () => {
    const { repo, review, merge, apply } = await setUp();
    const files = code(
      variable('pw', 'sensitive = true'),
      object('site', '"one"', 'secret = var.pw'),
      object('copy', 'nonsensitive("x-${var.pw}")'),
    );
    const key = { 'digest-key': 'a-long-enough-key' };
    const [a, b] = [
      await review(files, {}, { TF_VAR_pw: 'first-secret' }),
      await review(files, {}, { TF_VAR_pw: 'other-secret' }),
    ];
    expect(a.run.targets.prod.digest).toEqual(b.run.targets.prod.digest);

    const sha = merge(await review(files, key, { TF_VAR_pw: 'first-secret' }));
    expect((await apply(sha, key, { env: { TF_VAR_pw: 'other-secret' } })).errors[0].message).toContain(
      'differs from the reviewed plan',
    );
    expect((await apply(sha, {}, { env: { TF_VAR_pw: 'first-secret' } })).errors[0].message).toContain(
      'this run has none',
    );
    expect(repo.cloud.get('site').secret).toBeNull();
    expect((await apply(sha, key, { env: { TF_VAR_pw: 'first-secret' } })).code).toBe(0);
  });

  test('a protected resource, in the plan, under any approve, and in the CLI', async () => {
    const { repo, github, review, merge, apply } = await setUp('protect: ["fakecloud_object.s*"]');
    const pull = await review(code());
    expect(pull.run.code).toBe(1);
    expect(github.comments[0].body).toMatch(/destroys a protected resource[^]*will be destroyed\n/);
    expect((await apply(merge(pull), { approve: 'always' })).targets.prod.apply).toBe('refused');
    for (const words of [['plan'], ['apply', '-auto-approve'], ['destroy', '-auto-approve']]) {
      expect(await repo.cli('prod', ...words)).toMatchObject({
        code: 1,
        stderr: expect.stringContaining('fakecloud_object.site would be destroyed'),
      });
    }
    expect(repo.cloud.contents()).toEqual({ site: 'one' });
  });

  test.each([
    ['an action', 'actions: { go: [echo hi, apply -auto-approve] }', 'go'],
    ['an action with a saved plan', 'actions: { go: [plan -out=saved, apply saved] }', 'go'],
    ['a hook', 'hooks: { afterTarget: terraform apply -auto-approve }', 'true'],
    ['a hook during a plan', 'hooks: { afterTarget: apply }', 'plan'],
    ['a condition', 'actions: { go: { cmd: "true", condition: apply -auto-approve } }', 'go'],
    ['a module', 'modules: { m: m.cjs }', 'm.go'],
    ['a path to the binary', '', `${process.env.TEST_TERRAFORM} -chdir=. apply`],
    ['a shell step', 'actions: { go: "cd . && terraform apply -auto-approve | cat" }', 'go'],
    ['autoApprove in the config', 'config: { autoApprove: true }', 'apply'],
  ])('an apply through %s', async (name, config, command) => {
    const { repo, apply } = await setUp(config, false);
    const run = await apply(repo.commit({ 'm.cjs': 'exports.go = ({ tf }) => tf.apply("-auto-approve")' }), {
      command,
    });
    expect(run.code).toBe(1);
    expect(run.errors[0].message).toMatch(/nothing was reviewed|tries to apply|apply gate/);
    expect(run.errors[0].message.includes('autoApprove in')).toBe(name.startsWith('autoApprove'));
    expect(repo.cloud.contents()).toEqual({});
  });

  test('a plan hook guards the apply too, and approve: always says that nothing was reviewed', async () => {
    const { repo, apply } = await setUp('hooks: { afterTerraformPlan: test -z $VETO }', false);
    const sha = repo.commit();
    expect((await apply(sha, { approve: 'always' }, { env: { VETO: 'yes' } })).code).toBe(1);
    expect((await apply(sha, { command: 'apply -auto-approve', approve: 'reviewed' })).code).toBe(1);
    expect(repo.cloud.contents()).toEqual({});
    expect((await apply(sha, { approve: 'always' })).summary).toContain('Nothing was reviewed');
  });
});

test('after an apply that fails halfway, a re-run finishes the reviewed remainder and no more', async () => {
  const { repo, github, backend, review, merge, apply } = await setUp('', false);
  const named = (name, content, more = '') =>
    object(name, content, more).replace(`name = "${name}"`, `name = "${name}-\${var.env}"`);
  const flaky = `resource "terraform_data" "flaky" {\n input = fakecloud_object.first.id\n provisioner "local-exec" { command = "test \${var.env} != b || test -e ../ok" }\n}\n`;
  const pull = await review({
    'terrascript.yml': `targets: { a:, b:, c: }\nterraform: { backendConfig: ${backend.config()}, tfVars: { env: "{{ target.name }}" } }`,
    ...code(variable('env'), named('first', '"1"'), flaky, named('last', 'terraform_data.flaky.output')),
  });
  const sha = merge(pull);
  const failed = await apply(sha);
  expect(failed).toMatchObject({ code: 1, statuses: { a: 'applied', b: 'failed', c: 'skipped' } });
  expect(backend.resources('b')).toEqual(['first', 'flaky']);
  expect(backend.locks.size).toBe(0);
  expect(github.comments.map(({ body }) => body)).toEqual([
    expect.stringContaining('> - applied: `a`\n> - failed halfway: `b`\n> - skipped: `c`'),
    expect.stringContaining('### Terraform apply: 1 of 3 targets applied, 1 failed, 1 skipped'),
  ]);

  repo.write({ '../ok': '', 'extra.tf': named('extra', '"x"') });
  expect((await apply(sha, { targets: 'b' })).targets.b.error.resources).toEqual([
    { address: 'fakecloud_object.extra', note: '(create) is not in the reviewed plan' },
  ]);
  repo.write({ 'extra.tf': null });
  expect(await apply(sha)).toMatchObject({ code: 0, statuses: { a: 'unchanged', b: 'applied', c: 'applied' } });
  expect(github.comments[0].body).toContain('> - applied: `a`, `b` and `c`');
  repo.write(code(variable('env'), named('first', '"2"'), flaky, named('last', 'terraform_data.flaky.output')));
  repo.cloud.remove('first-b');
  expect((await apply(sha, { targets: 'b' })).targets.b.apply).toBe('refused');
});

describe('state is never damaged', () => {
  test('what the cloud refuses leaves the rest in state', async () => {
    const { repo, backend, apply } = await setUp('', false);
    const run = await apply(
      repo.commit(code(object('good'), object('bad', '"FAIL"', 'depends_on = [fakecloud_object.good]'))),
      { approve: 'always' },
    );
    expect(run.errors[0].message).toContain('The cloud refused the request');
    expect(backend.resources('prod')).toEqual(['good']);
  });

  test('a lock error gives the id and the command that frees it', async () => {
    const { repo, backend, apply } = await setUp('', false);
    backend.locks.set('prod', JSON.stringify({ ID: 'abc-123', Operation: 'OperationTypeApply', Who: 'elsewhere' }));
    const run = await apply(repo.commit(), { command: 'apply -auto-approve -lock-timeout=0s' });
    expect(run.summary).toContain("`terrascript '=prod' force-unlock abc-123`");
    await repo.must('=prod', 'force-unlock', '-force', 'abc-123');
    expect(backend.locks.size).toBe(0);
  });

  test('errored.tfstate is called out, and the advice works', async () => {
    const { repo, backend, apply } = await setUp('', false);
    backend.refuseWrites = true;
    expect((await apply(repo.commit(), { approve: 'always' })).summary).toContain(
      "`terrascript '=prod' state push errored.tfstate`",
    );
    backend.refuseWrites = false;
    await repo.must('=prod', 'state', 'push', 'errored.tfstate');
    expect(backend.resources('prod')).toEqual(['site']);
  });

  async function slowApply() {
    const world = await setUp('', false);
    const { repo, backend } = world;
    repo.write({ 'terrascript.yml': `targets: { prod:, later: }\nterraform: { backendConfig: ${backend.config()} }` });
    const pull = await world.review(code(object('one'), object('two', 'fakecloud_object.one.id')));
    const expectSaved = () => {
      expect(backend.resources('prod')).toEqual(['one']);
      expect(repo.cloud.contents()).toEqual({ one: 'hello' });
      expect(backend.locks.size).toBe(0);
    };
    const creating = (run) => until(() => run.seen.stdout.includes('fakecloud_object.one: Creating'));
    return { ...world, sha: world.merge(pull), env: { FAKECLOUD_WRITE_MS: '4000' }, expectSaved, creating };
  }

  test('SIGINT and then SIGTERM to the Action give Terraform one interrupt', async () => {
    const { github, apply, sha, env, expectSaved, creating } = await slowApply();
    const running = apply(sha, {}, { env });
    await creating(running);
    running.child.kill('SIGINT');
    await until(() => running.seen.stdout.includes('Interrupt received'));
    running.child.kill('SIGTERM');
    const run = await running;
    expectSaved();
    expect(run.log).not.toContain('Two interrupts');
    expect(run).toMatchObject({ code: 1, statuses: { prod: 'cancelled', later: 'cancelled' } });
    expect(run.summary.match(/### Terraform apply/g)).toHaveLength(1);
    expect(github.comments[0].body).toContain('cancelled halfway: `prod`');
  });

  test('where the runner kills the Action, the summary is there and the post step waits for Terraform', async () => {
    const { apply, sha, env, expectSaved, creating } = await slowApply();
    const running = apply(sha, {}, { env });
    await creating(running);
    running.child.kill('SIGINT');
    running.child.kill('SIGTERM');
    await until(() => running.summary().includes('still running'));
    running.child.kill('SIGKILL');
    await running;
    expect((await running.post()).stdout).toContain('Terraform has stopped');
    expectSaved();
    expect(fs.readdirSync(running.temp).filter((name) => name.startsWith('terrascript-run'))).toEqual([]);
  });

  test("Ctrl-C to the CLI's process group gives Terraform one interrupt", async () => {
    const { repo, env, expectSaved, creating } = await slowApply();
    const running = repo.start(['--markdown', 'report.md', '*', 'apply', '-auto-approve'], { env, detached: true });
    await creating(running);
    process.kill(-running.child.pid, 'SIGINT');
    const run = await running;
    expectSaved();
    expect(run.code).toBe(130);
    expect(run.stdout + run.stderr).not.toContain('Two interrupts');
    expect(repo.read('report.md')).toContain('2 of 2 targets cancelled');
  });
});

describe('what the environment and the past must not change', () => {
  test('a secret that a failing apply makes is not posted', async () => {
    const { repo, github, review, merge, apply } = await setUp('', false);
    const leak = 'provisioner "local-exec" { command = "false ${terraform_data.pw.output}" }';
    const run = await apply(
      merge(await review(code(data('pw', 'sensitive(join("-", ["made", uuid()]))'), data('use', '1', leak)))),
    );
    expect(run.summary).toContain("Error running command 'false ***'");
    expect(everythingFrom(run, github)).not.toMatch(/made-/);
    expect(repo.cloud.contents()).toEqual({});
  });

  test("TF_CLI_ARGS keep Terraform's precedence, and a plan's do not steer an apply", async () => {
    const { repo, review, merge, apply } = await setUp('config: { tfVars: { v: own } }', false);
    const env = {
      TF_CLI_ARGS: '-input=false',
      TF_CLI_ARGS_plan: '-var-file=c.tfvars',
      TF_CLI_ARGS_apply: '-var-file=c.tfvars',
    };
    const sha = merge(
      await review({ 'c.tfvars': 'v = "common"', ...code(variable('v'), object('site', 'var.v')) }, {}, env),
    );
    expect((await apply(sha, {}, { env: { ...env, TF_CLI_ARGS_plan: '-destroy' } })).errors).toEqual([]);
    expect(repo.cloud.contents()).toEqual({ site: 'own' });
  });

  test('the re-run of an old failed apply cannot undo newer work', async () => {
    const { repo, review, merge, apply } = await setUp();
    const old = code(object('site', '"two"'), object('db', '"FAIL"'));
    const failed = merge(await review(old));
    await apply(failed);
    await apply(merge(await review(code(object('site', '"three"')))));
    repo.write(old);
    expect((await apply(failed)).targets.prod.apply).toBe('refused');
    expect(repo.cloud.contents()).toEqual({ site: 'three' });
  });

  test("a pull request's own event applies it, unless it was closed unmerged", async () => {
    const { repo, github, review } = await setUp();
    const pull = await review(code(object('site', '"two"')));
    const apply = () => runAction(repo, github, { ...pullRequest(pull), inputs: { command: 'apply' } });
    delete pull.run;
    pull.state = 'closed';
    expect((await apply()).errors[0].message).toContain('closed without being merged');
    pull.state = 'open';
    expect((await apply()).statuses).toEqual({ prod: 'applied' });
  });

  test("neither ignored drift on a replacement, nor the apply job's own secrets, cause a refusal", async () => {
    const { repo, review, merge, apply } = await setUp();
    const renamed = object('site', '"postgres15"', 'lifecycle { ignore_changes = [content] }').replace(
      'name = "site"',
      'name = "new"',
    );
    const sha = merge(await review(code(renamed)));
    repo.cloud.edit('site', { content: 'by hand' });
    expect((await apply(sha, {}, { env: { PGPASSWORD: 'postgres' } })).errors).toEqual([]);
  });
});

test("an apply to a hosted runner's own disk is warned of", async () => {
  const repo = new Repository({ 'terrascript.yml': 'targets: { dev: }', 'main.tf': data('a') });
  const run = await runAction(repo, await startGitHub(), {
    inputs: { command: 'apply -auto-approve' },
    env: { RUNNER_ENVIRONMENT: 'github-hosted' },
  });
  expect(run.warnings).toMatchObject([{ message: expect.stringContaining('lost with this runner') }]);
});
