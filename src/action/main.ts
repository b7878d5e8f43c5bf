import * as core from '@actions/core';
import { displayPath, error, messageOf, type Problem, problemsIn, UserError } from '../core/problems.js';
import { Api } from '../github/api.js';
import { PullHistory } from '../github/history.js';
import { finish, unexpected } from '../process/exit.js';
import { errorsOf } from '../report/causes.js';
import { redactResults, withinDetails } from '../report/redact-results.js';
import { type Failure, RESULTS_VERSION, runFailed, type RunResult } from '../report/results.js';
import { mergeResults } from '../report/results-file.js';
import { capitalized, verdict } from '../report/wording.js';
import { secretsByName } from '../secrets/names.js';
import { Redactor } from '../secrets/redactor.js';
import { containedIn } from '../select/commits.js';
import { purposeOf, withoutAssignments } from '../steps/command.js';
import { problemFailure } from '../steps/failure.js';
import { type Inputs, readInputs } from './inputs.js';
import { commentKeyOf, type Invocation, repositoryOf, startOf } from './invocation.js';
import { annotateResult } from './log.js';
import { runMatrix } from './matrix.js';
import {
  isApplyRun,
  publishApply,
  publishLocally,
  publishLostReport,
  publishToGitHub,
  resultsDirectory,
} from './publish.js';
import { runSelection } from './run.js';
import { Summary } from './runner-files.js';
import { originOf, readWorkflow } from './workflow.js';

function createInvocation(inputs: Inputs, signal: AbortSignal): Invocation {
  // Users' modules run in this process, and start programs with its environment.
  for (const name of Object.keys(process.env)) if (name.startsWith('INPUT_')) delete process.env[name];
  const env = { ...process.env };
  const workflow = readWorkflow(env);
  const second = Number(env.TERRASCRIPT_RETRY_MS) > 0 ? Number(env.TERRASCRIPT_RETRY_MS) : 1000;
  const api = new Api({ token: inputs.token, apiUrl: workflow.apiUrl, repository: workflow.repository, second });
  const redactor = new Redactor();
  redactor.add([secretsByName(env), inputs.token, inputs.digestKey]);
  return {
    inputs,
    workflow,
    env,
    api,
    redactor,
    signal,
    pulls: new PullHistory(api, originOf(workflow), (head, commits) =>
      containedIn(head, commits, startOf({ inputs, workflow }), env, {
        server: workflow.serverUrl,
        token: inputs.token,
      }),
    ),
    summary: new Summary(env.GITHUB_STEP_SUMMARY),
  };
}

/** The results of a run that could not start. They replace the last plan's comment, which would otherwise look current. */
function failedStart(invocation: Invocation, problems: readonly Problem[]): RunResult {
  const { command, targets, details } = invocation.inputs;
  const failures = (severity: Problem['severity']): Failure[] =>
    problems
      .filter((problem) => problem.severity === severity)
      .map((problem) => problemFailure(problem, startOf(invocation)));
  const start = displayPath(startOf(invocation), repositoryOf(invocation));
  const result: RunResult = {
    version: RESULTS_VERSION,
    command: command.name,
    // No code has been read, so any of its values may be for a sensitive variable.
    commandLine: withoutAssignments(command, () => true),
    purpose: purposeOf([{ subcommand: command.name, args: [] }]),
    root: start,
    start,
    paths: targets,
    key: commentKeyOf(invocation),
    commit: invocation.workflow.sha,
    targets: [],
    errors: failures('error'),
    warnings: failures('warning'),
  };
  return withinDetails(redactResults(result, invocation.redactor), details);
}

async function main(): Promise<number> {
  const controller = new AbortController();
  const { inputs, problems } = readInputs();
  const invocation = createInvocation(inputs, controller.signal);
  const ownsGitHub = !inputs.shard && inputs.mode !== 'matrix';
  let snapshot: (() => RunResult) | undefined;
  let early: Promise<unknown> | undefined;

  // The runner sends SIGINT, then SIGTERM, then kills. At SIGTERM, what is known is written while there is time.
  for (const name of ['SIGINT', 'SIGTERM'] as const) {
    process.on(name, () => {
      controller.abort(name);
      const result = name === 'SIGTERM' && !early ? snapshot?.() : undefined;
      if (!result) return;
      publishLocally(invocation, result);
      early =
        ownsGitHub && isApplyRun(result) ? publishApply(invocation, result, false).catch(() => {}) : Promise.resolve();
    });
  }

  let result: RunResult;
  let known = true;
  try {
    if (problems.length > 0) throw new UserError(problems);
    if (inputs.mode === 'matrix') return await runMatrix(invocation).then(() => 0);
    const commits = [invocation.workflow.sha, invocation.workflow.pull?.head].filter((sha) => sha !== undefined);
    result =
      inputs.mode === 'report'
        ? withinDetails(mergeResults(resultsDirectory(invocation), commits), inputs.details)
        : await runSelection(invocation, (read) => (snapshot = read));
    if (inputs.mode === 'report' && inputs.commentKey) result = { ...result, key: inputs.commentKey };
  } catch (thrown) {
    // Even a fault of our own must not leave the last comment looking current.
    result = failedStart(invocation, problemsIn(thrown) ?? [error(unexpected(thrown))]);
    // With bad inputs or unreadable results, it is not known which comment is this run's.
    known = problems.length === 0 && inputs.mode === 'run';
  }
  snapshot = undefined;
  await early;

  try {
    publishLocally(invocation, result);
  } catch (thrown) {
    const found = problemsIn(thrown) ?? [error(messageOf(thrown))];
    result = { ...result, errors: [...(result.errors ?? []), ...found.map((problem) => problemFailure(problem, ''))] };
  }
  annotateResult(result);
  if (ownsGitHub && known) await publishToGitHub(invocation, result);
  else if (inputs.mode === 'report') await publishLostReport(invocation, result);
  core.info(capitalized(verdict(result)));

  const drifted =
    result.purpose === 'drift' && result.targets.some(({ status }) => status === 'drifted' || status === 'changed');
  if (drifted && inputs.failOnDrift) {
    core.error('A target has drifted or has unapplied code, and fail-on-drift is set.');
  } else if (runFailed(result) && errorsOf(result).length === 0) {
    core.error(result.cancelled ? 'The run was cancelled.' : 'Some targets were skipped. The job summary says why.');
  }
  return Number(runFailed(result) || (drifted && inputs.failOnDrift));
}

// If the runner stops reading, a running Terraform must still be waited for.
process.stdout.on('error', () => {});
void finish(main, (message) => core.error(message));
