import fs from 'node:fs';
import path from 'node:path';
import * as core from '@actions/core';
import { loadProject } from '../config/load.js';
import { type Project, rootOf, targetsIn } from '../config/project.js';
import { checkoutOf } from '../config/root.js';
import { isApply } from '../config/subcommands.js';
import { displayPath } from '../core/problems.js';
import { runTargets } from '../engine/run.js';
import { resolveSelection, type Selection } from '../engine/selection.js';
import { capturePrints } from '../log/capture.js';
import { redactResults, withinDetails } from '../report/redact-results.js';
import type { RunResult } from '../report/results.js';
import { splitPaths } from '../select/paths.js';
import { problemFailure } from '../steps/failure.js';
import { gateFor } from './gate.js';
import type { Invocation } from './invocation.js';
import { printFenced, runnerSink } from './log.js';
import { isApplyRun } from './publish.js';
import { baseOf, checkEvent } from './workflow.js';

export const startOf = ({ inputs, workflow }: Invocation): string =>
  path.resolve(workflow.workspace, inputs.workingDirectory);

export const commentKeyOf = (invocation: Invocation): string =>
  invocation.inputs.commentKey ??
  [
    displayPath(startOf(invocation), invocation.workflow.workspace),
    splitPaths(invocation.inputs.targets).join(','),
    invocation.inputs.command.name,
  ].join(' ');

/** The checkout, which may lie below the workspace. */
export const repositoryOf = (invocation: Invocation): string =>
  checkoutOf(startOf(invocation), invocation.workflow.workspace);

export async function loadSelection(invocation: Invocation): Promise<{ project: Project; selection: Selection }> {
  const { inputs, workflow, env } = invocation;
  await checkEvent(workflow, startOf(invocation), env, isApply(inputs.command.name));
  // Plugins and .terrascriptrc.js run now, and may print.
  const printed: Buffer[] = [];
  try {
    return await capturePrints(
      (_, chunk) => void printed.push(chunk),
      async () => {
        const project = await loadProject(startOf(invocation));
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
    if (printed.length > 0) printFenced(invocation.redactor.redact(Buffer.concat(printed).toString()).trimEnd());
  }
}

/** The runner drops an output that holds masked text, so a value that occurs in an id or in JSON is left to our own redaction. */
function maskInputs({ inputs }: Invocation, project: Project): void {
  const ours = JSON.stringify([targetsIn(rootOf(project)).map(({ id }) => id), true, false]);
  for (const value of [inputs.token, inputs.digestKey ?? '']) {
    if (/^\S{16,}$/.test(value) && !ours.includes(value)) core.setSecret(value);
  }
}

/** Runs the command. `onStart` gets a way to the results so far. */
export async function runSelection(
  invocation: Invocation,
  onStart: (snapshot: () => RunResult) => void,
): Promise<RunResult> {
  const { inputs, workflow, env, signal } = invocation;
  const { project, selection } = await loadSelection(invocation);
  maskInputs(invocation, project);
  const complete = (result: RunResult): RunResult => {
    const early = selection.warnings.map((problem) => problemFailure(problem, rootOf(project).directory));
    const warnings = [
      ...(redactResults({ ...result, targets: [], errors: undefined, warnings: early }, invocation.redactor).warnings ??
        []),
      ...(result.warnings ?? []),
    ];
    const unreviewed = inputs.approve === 'always' && isApplyRun(result);
    const whole = {
      ...selection.describe(result),
      key: commentKeyOf(invocation),
      commit: workflow.sha ?? result.commit,
    };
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
      unattended: {
        gate: gateFor(invocation, displayPath(rootOf(project).directory, repositoryOf(invocation)), selection),
        digestKey: inputs.digestKey,
      },
      candidates: selection.candidates,
      workspace: workflow.workspace,
      output: runnerSink(),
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
