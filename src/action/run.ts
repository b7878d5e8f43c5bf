import fs from 'node:fs';
import path from 'node:path';
import * as core from '@actions/core';
import { loadProject } from '../config/load.js';
import { type Project, rootOf, targetsIn } from '../config/project.js';
import { checkoutOf } from '../config/root.js';
import { isApply } from '../config/subcommands.js';
import { displayPath } from '../core/problems.js';
import type { Gate } from '../engine/options.js';
import { lookAhead } from '../engine/outlook.js';
import { runTargets } from '../engine/run.js';
import { resolveSelection, type Selection } from '../engine/selection.js';
import { capturePrints } from '../log/capture.js';
import { redactResults, withinDetails } from '../report/redact-results.js';
import type { RunResult } from '../report/results.js';
import { reviewedGate } from '../review/verdict.js';
import { splitPaths } from '../select/paths.js';
import { problemFailure } from '../steps/failure.js';
import type { Job } from './invocation.js';
import { printFenced, runnerOutput } from './log.js';
import { isApplyRun } from './publish.js';
import { baseOf, checkEvent } from './workflow.js';

export const startOf = ({ inputs, workflow }: Job): string => path.resolve(workflow.workspace, inputs.workingDirectory);

export const commentKeyOf = (job: Job): string =>
  job.inputs.commentKey ??
  [
    displayPath(startOf(job), job.workflow.workspace),
    splitPaths(job.inputs.targets).join(','),
    job.inputs.command.name,
  ].join(' ');

/** The checkout, which may lie below the workspace. */
export const repositoryOf = (job: Job): string => checkoutOf(startOf(job), job.workflow.workspace);

export async function loadSelection(job: Job): Promise<{ project: Project; selection: Selection }> {
  const { inputs, workflow, env } = job;
  await checkEvent(workflow, startOf(job), env, isApply(inputs.command.name));
  // Plugins and .terrascriptrc.js run now, and may print.
  const printed: Buffer[] = [];
  try {
    return await capturePrints(
      (_, chunk) => void printed.push(chunk),
      async () => {
        const project = await loadProject(startOf(job));
        const changed = inputs.changedOnly ? baseOf(workflow, inputs.token) : undefined;
        const request = {
          paths: inputs.targets,
          command: inputs.command.line,
          changed,
          shard: inputs.shard,
          env,
          workspace: workflow.workspace,
        };
        return { project, selection: await resolveSelection(project, request) };
      },
    );
  } finally {
    if (printed.length > 0) printFenced(job.redactor.redact(Buffer.concat(printed).toString()).trimEnd());
  }
}

/** The runner drops an output that holds masked text, so a value that occurs in an id or in JSON is left to our own redaction. */
function maskInputs({ inputs }: Job, project: Project): void {
  const ours = JSON.stringify([targetsIn(rootOf(project)).map(({ id }) => id), true, false]);
  for (const value of [inputs.token, inputs.digestKey ?? '']) {
    if (/^\S{16,}$/.test(value) && !ours.includes(value)) core.setSecret(value);
  }
}

function gateFor(job: Job, project: Project, selection: Selection): Gate | undefined {
  const { inputs, reviews, signal, env } = job;
  if (inputs.approve === 'always') return undefined;
  const { purpose } = lookAhead(selection.candidates, inputs.command, env);
  // Otherwise a hook could apply a pull request's own plan, unmerged, on a re-run.
  if (purpose === 'plan' || purpose === 'drift' || (job.workflow.pull && purpose === 'other')) {
    return () =>
      Promise.resolve({
        message: `a step tries to apply, but the workflow's command is ${inputs.command.name}`,
        fix: 'Apply in a run whose command is apply, or an action that has an apply step.',
      });
  }
  return reviewedGate(
    reviews,
    displayPath(rootOf(project).directory, repositoryOf(job)),
    inputs.digestKey !== undefined,
    signal,
  );
}

/** Runs the command. `onStart` gets a way to the results so far. */
export async function runSelection(job: Job, onStart: (snapshot: () => RunResult) => void): Promise<RunResult> {
  const { inputs, workflow, env, signal } = job;
  const { project, selection } = await loadSelection(job);
  maskInputs(job, project);
  const complete = (result: RunResult): RunResult => {
    const early = selection.warnings.map((problem) => problemFailure(problem, rootOf(project).directory));
    const warnings = [
      ...(redactResults({ ...result, targets: [], errors: undefined, warnings: early }, job.redactor).warnings ?? []),
      ...(result.warnings ?? []),
    ];
    const unreviewed = inputs.approve === 'always' && isApplyRun(result);
    const whole = { ...selection.describe(result), key: commentKeyOf(job), commit: workflow.sha ?? result.commit };
    return withinDetails(
      { ...whole, warnings: warnings.length > 0 ? warnings : undefined, unreviewed: unreviewed || undefined },
      inputs.details,
    );
  };
  fs.mkdirSync(workflow.temp, { recursive: true });
  const tempDirectory = fs.mkdtempSync(path.join(workflow.temp, 'terrascript-run-'));
  core.saveState('directory', tempDirectory);
  try {
    const result = await runTargets(project, selection.targets, {
      command: inputs.command.line,
      parallel: inputs.parallel,
      keepGoing: inputs.keepGoing,
      verbose: core.isDebug(),
      terraformVersion: inputs.terraformVersion,
      secrets: [inputs.token, inputs.digestKey ?? ''],
      unattended: { gate: gateFor(job, project, selection), digestKey: inputs.digestKey },
      candidates: selection.candidates,
      workspace: workflow.workspace,
      output: runnerOutput(),
      onStart: (snapshot) => onStart(() => complete(snapshot())),
      env,
      signal,
      tempDirectory,
    });
    return complete(result);
  } finally {
    fs.rmSync(tempDirectory, { recursive: true, force: true });
  }
}
