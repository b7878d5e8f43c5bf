import { randomUUID } from 'node:crypto';
import path from 'node:path';
import * as core from '@actions/core';
import { explainApiError } from '../github/api.js';
import { syncDriftIssues } from '../github/drift-issues.js';
import { publishOutcome } from '../github/outcome.js';
import { publishPlan } from '../github/plan-comment.js';
import type { ReportOptions } from '../report/report.js';
import type { RunResult } from '../report/results.js';
import { capitalized } from '../report/wording.js';
import type { Invocation } from './invocation.js';
import { saveResults, setOutputs } from './runner-files.js';

const MAX_ISSUE_LINES = 400;

const reportOptions = ({ workflow: { pull, runUrl, repositoryUrl } }: Invocation): ReportOptions => ({
  head: pull?.head,
  runUrl,
  repositoryUrl,
});

export const resultsDirectory = ({ inputs, workflow }: Invocation): string =>
  path.resolve(workflow.workspace, inputs.resultsDir ?? path.join(workflow.temp, 'terrascript-results'));

/** What needs no network comes first, so that it is there whatever GitHub does. */
export function publishLocally(invocation: Invocation, result: RunResult): void {
  invocation.summary.report(result, reportOptions(invocation));
  // The joined results must not lie among the shards' own.
  const directory =
    invocation.inputs.mode === 'run'
      ? resultsDirectory(invocation)
      : path.join(invocation.workflow.temp, 'terrascript-report');
  let file = '';
  try {
    file = saveResults(result, directory, invocation.inputs.shard);
  } finally {
    setOutputs(result, file);
  }
}

export const isApplyRun = ({ purpose, targets }: RunResult): boolean =>
  purpose === 'apply' || (purpose === 'other' && targets.some(({ apply }) => apply));

/** Tells the pull request what an apply did. Only the `final` word on a failure notifies anyone. */
export async function publishApply(
  invocation: Invocation,
  result: RunResult,
  final: boolean,
): Promise<string | undefined> {
  const { api, pulls, inputs } = invocation;
  if (!inputs.comment) return undefined;
  // The gate waits for a late link between commit and pull request; a run that needed no gate has not.
  const worthWaiting =
    invocation.workflow.event === 'push' &&
    final &&
    !result.cancelled &&
    result.targets.some(({ status }) => status !== 'unchanged');
  while ((await pulls.all()).length === 0 && worthWaiting && !result.unreviewed && (await pulls.lookAgain()));
  return publishOutcome(api, await pulls.all(), result, reportOptions(invocation), final ? randomUUID() : undefined);
}

/** The comment, the labels, the outcome or the drift issues: whichever this run is for. Trouble is one warning. */
export async function publishToGitHub(invocation: Invocation, result: RunResult): Promise<void> {
  const { api, inputs, workflow, summary, redactor } = invocation;
  const options = reportOptions(invocation);
  let url: string | undefined;
  let warning: string | undefined;
  if (isApplyRun(result)) {
    url = await publishApply(invocation, result, true).catch((thrown: unknown) => {
      warning = `the outcome could not be added to the pull request: ${explainApiError(thrown, 'pull-requests: write')}. The job summary has it.`;
      return undefined;
    });
  } else if (result.cancelled) {
    core.info('The run was cancelled, so comments and issues are left as they are.');
  } else if (workflow.pull && (inputs.comment || inputs.labels)) {
    const published = await publishPlan(api, workflow.pull, result, inputs, options);
    ({ url, warning } = published);
    if (published.skipped) core.info(`The comment is left as it is: ${published.skipped}.`);
    if (published.previous) summary.report(result, { ...options, previous: published.previous });
  } else if (
    result.purpose === 'drift' &&
    inputs.driftIssues &&
    !workflow.pull &&
    workflow.event !== 'merge_group' &&
    result.targets.length > 0
  ) {
    const { lines, warning: trouble } = await syncDriftIssues(api, result, options);
    warning = trouble;
    const more = lines.length > MAX_ISSUE_LINES ? [`- … and ${lines.length - MAX_ISSUE_LINES} more`] : [];
    if (lines.length > 0) {
      summary.report(result, options, `\n#### Issues\n\n${[...lines.slice(0, MAX_ISSUE_LINES), ...more].join('\n')}\n`);
    }
  }
  if (warning) core.warning(capitalized(redactor.redact(warning)));
  if (url) core.setOutput('comment-url', url);
}
