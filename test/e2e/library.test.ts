import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import {
  execute,
  loadProject,
  run,
  runTargets,
  selectTargets,
  summarizePlan,
  Terraform,
} from '../../dist/library/index.js';
import { data, example, output, Repository, ROOT, variable } from '../support/repository.js';

test('the engine gives the same results as the CLI', async () => {
  const repo = example();
  const project = await loadProject(repo.dir);
  const blocks = [];
  const output = { open: (title) => blocks.push(title), write: () => {}, close: () => {} };
  const result = await runTargets(project, selectTargets(project, ['data/*', '!dev']), { command: 'plan', output });
  expect(blocks).toEqual(['data/prod']);
  expect(result.targets).toEqual((await repo.results('data/prod', 'plan')).result.targets);
  expect(() => selectTargets(project, 'nope')).toThrow('selects no target');
});

test('the Terraform class runs a whole life cycle', async () => {
  const repo = new Repository({
    'main.tf': `terraform {\n backend "local" {}\n}\n${variable('list')}${variable('e')}${data('a')}${output('o', '[var.list, var.e]')}`,
  });
  const tf = new Terraform({ cwd: repo.dir, autoApprove: 'false', tfVars: { list: ['${x}'] } });
  tf.configureBackend({ path: 'own.tfstate' }).setEnvVariable('TF_VAR_e', 'env');
  expect(await tf.init('-no-color', true)).toContain('successfully initialized');
  await tf.plan(['-out', 'a plan'], true);
  expect(summarizePlan(await tf.getShowJson('"a plan"')).counts).toMatchObject({ create: 1, outputs: 1 });
  await expect(tf.apply('-input=false', true)).rejects.toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('approval'),
  });
  await tf.apply(['a plan'], true);
  await tf.stateMv('terraform_data.a terraform_data.b', true);
  expect(await tf.getStateListArray()).toEqual(['terraform_data.b']);
  expect((await tf.getOutputJson()).o.value).toEqual([['${x}'], 'env']);
  await tf.setAutoApprove().destroy([], true);
  expect([await tf.subcommand('state list', '', true), repo.has('own.tfstate')]).toEqual(['', true]);
});

test('run and execute use no shell', async () => {
  expect(await execute('printf', ['%s', '$HOME; x'])).toBe('$HOME; x');
  await expect(run('sh', ['-c', 'exit $N'], { env: { N: '4' } })).rejects.toMatchObject({ exitCode: 4 });
  await expect(execute('no-such-program')).rejects.toMatchObject({ exitCode: 127 });
});

test("--version is the package's", async () => {
  const { version } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  expect((await new Repository().cli('--version')).lines).toEqual([version]);
});
