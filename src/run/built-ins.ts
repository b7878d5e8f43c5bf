import { child, entriesOf, isRecord, itemsOf, toText } from '../config/node.js';
import { fail } from '../config/problems.js';
import type { BuiltIn } from '../plugins/load.js';
import { captured, git } from '../select/git.js';
import { findProgram } from '../terraform/binary.js';
import { parseExactJson } from '../terraform/plan-json.js';
import { StepFailure, lastLines } from './failure.js';
import { buildScript } from './shell.js';
import { stepFromText } from './step.js';
import { addSecret, type Task } from './task.js';
import { expandWord } from './words.js';

async function gitPlugin({ run, scope }: Task): Promise<void> {
  const cwd = scope.project.directory;
  const [branch, description] = await run.memo.once(['git'], () =>
    Promise.all([
      git(['symbolic-ref', '--short', '-q', 'HEAD'], cwd, run.env),
      git(['describe', '--tags', '--always'], cwd, run.env),
    ]),
  );
  if (!run.commit) fail('the git plugin needs a git repository with a commit', child(scope.raw(['plugins']), '0')?.at);
  // A pull request's checkout is detached, and only the runner knows its branch.
  const GIT_BRANCH = run.env.GITHUB_HEAD_REF || branch || run.env.GITHUB_REF_NAME || 'HEAD';
  Object.assign(scope.provided, { GIT_BRANCH, GIT_COMMIT_ID: run.commit, GIT_DESCRIBE: description ?? run.commit });

  for (const [name, node] of entriesOf(scope.raw(['git', 'env']))) {
    if (node.kind !== 'scalar') continue;
    const step = stepFromText(node.text, node.at);
    const prepared = scope.unlessTargetNeeded(() => {
      const script = step.shell && buildScript(node.text, [], scope, node.at);
      return {
        values: script?.values,
        words: script ? ['sh', '-ec', script.text] : step.words.flatMap((word) => expandWord(word, scope, node.at)),
      };
    });
    if (!prepared) continue;
    if (run.options.dryRun) {
      scope.provided[name] = `<${node.text}>`;
      continue;
    }
    const [command = '', ...args] = prepared.words;
    const env = { ...run.env, ...prepared.values };
    const result = await run.memo.once(['git.env', cwd, prepared], () => captured(command, args, cwd, env));
    if (result.exitCode !== 0)
      fail(`git.env.${name} failed with code ${result.exitCode}: ${result.stderr.trim()}`, node.at);
    scope.provided[name] = result.stdout.trim();
  }
}

function awsCliPlugin({ scope }: Task): Promise<void> {
  for (const [key, name] of Object.entries({ profile: 'AWS_PROFILE', defaultRegion: 'AWS_DEFAULT_REGION' })) {
    const value = scope.unlessTargetNeeded(() => scope.text(['aws', key]));
    if (value) scope.provided[name] = value;
  }
  return Promise.resolve();
}

async function fetchSecret(
  task: Task,
  id: string,
  options: Readonly<Record<string, string | undefined>>,
): Promise<string> {
  const { run, scope } = task;
  const flags = Object.entries({ 'secret-id': id, ...options }).flatMap(([name, value]) =>
    value ? [`--${name}=${value}`] : [],
  );
  const args = ['secretsmanager', 'get-secret-value', ...flags, '--output=json'];
  const names = [
    ...Object.keys(run.env),
    ...Object.keys(scope.provided),
    ...entriesOf(scope.raw(['config', 'env'])).map(([name]) => name),
  ];
  // The rest of config.env may well read the secret that is being fetched.
  const aws = Object.fromEntries(
    names.filter((name) => /^(AWS_|PATH$)/.test(name)).map((name) => [name, scope.variable(name)]),
  );
  const env = { ...run.env, ...aws, AWS_PAGER: '' };
  const cwd = scope.project.directory;
  const program =
    findProgram('aws', env, cwd) ?? fail('the aws-secrets plugin needs the aws CLI, which is not on PATH');
  const { exitCode, stdout, stderr } = await run.memo.once(['aws', args, aws], () => captured(program, args, cwd, env));
  if (exitCode !== 0)
    throw new StepFailure({ message: `the secret ${id} could not be fetched`, output: lastLines(stderr), exitCode });
  const { SecretString: text, SecretBinary: base64 } = JSON.parse(stdout) as {
    SecretString?: string;
    SecretBinary?: string;
  };
  return text ?? base64 ?? fail(`the secret ${id} has no value`);
}

async function awsSecretsPlugin(task: Task): Promise<void> {
  const { scope, run } = task;
  for (const [index, node] of itemsOf(scope.raw(['aws', 'secrets'])).entries()) {
    const field = (key: string): string | undefined => scope.text(['aws', 'secrets', String(index), key]);
    const wanted = scope.unlessTargetNeeded(() => ({
      name: field('envName') ?? '',
      id: field('secretName') ?? '',
      jsonKey: field('jsonKey'),
      options: {
        'version-stage': field('versionStage'),
        profile: field('profile') ?? scope.text(['aws', 'profile']),
        region: field('region') ?? scope.text(['aws', 'defaultRegion']),
      },
    }));
    if (!wanted) continue;
    const { name, id, jsonKey, options } = wanted;
    let value = run.options.dryRun ? `<the secret ${id}>` : await fetchSecret(task, id, options);
    if (jsonKey !== undefined && !run.options.dryRun) {
      let parsed: unknown;
      try {
        parsed = parseExactJson(value);
      } catch {
        fail(`the secret ${id} is not JSON, so it has no key "${jsonKey}"`, node.at);
      }
      if (!isRecord(parsed) || !Object.hasOwn(parsed, jsonKey))
        fail(`the secret ${id} has no key "${jsonKey}"`, node.at);
      value = toText(parsed[jsonKey]);
    }
    addSecret(task, value);
    scope.provided[name] = value;
  }
}

/** Each runs before a task's first hook, and adds variables to its environment. */
export const BUILT_INS: Readonly<Record<BuiltIn, (task: Task) => Promise<void>>> = {
  git: gitPlugin,
  'aws-cli': awsCliPlugin,
  'aws-secrets': awsSecretsPlugin,
};
