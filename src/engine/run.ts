import { setMaxListeners } from 'node:events';
import { isatty } from 'node:tty';
import { type Project, rootOf, type Target } from '../config/project.js';
import { checkoutOf, gitRoot } from '../config/root.js';
import { templateMentions } from '../config/template.js';
import { Memo } from '../core/memo.js';
import { fail } from '../core/problems.js';
import { Locks } from '../core/turns.js';
import { plainOutput } from '../log/sink.js';
import { headCommit } from '../process/captured.js';
import { PrivateFiles } from '../process/private-files.js';
import type { RunResult } from '../report/results.js';
import { secretsByName } from '../secrets/forms.js';
import { Redactor } from '../secrets/redactor.js';
import { Dependencies } from '../select/dependencies.js';
import { plainDirectory } from '../select/inspection.js';
import { parseCommand } from '../steps/command.js';
import type { Run } from '../steps/task.js';
import { Execution } from './dispatcher.js';
import type { RunOptions } from './options.js';
import { lookAhead, parallelism, withoutOverrideHolders } from './outlook.js';
import { planJobs } from './task-graph.js';

/**
 * Runs a command for each target, dependencies first. A target's failure is part of the results; it rejects, with a
 * `UserError`, only for what is wrong before anything runs.
 */
export async function runTargets(
  project: Project,
  selected: readonly Target[],
  options: RunOptions,
): Promise<RunResult> {
  const root = rootOf(project);
  const env = options.env ?? { ...process.env };
  const command = parseCommand(options.command);
  const outlook = lookAhead(options.candidates ?? selected, command, env);
  const dependencies = new Dependencies(root);
  const targets = dependencies.order(outlook.usesTerraform ? withoutOverrideHolders(selected, env) : selected);
  const limit = options.dryRun ? 1 : parallelism(options, outlook);
  const jobs = planJobs(targets, {
    ...outlook,
    dependencies,
    cmd: command.words[0] ?? '',
    readOutputs: !options.dryRun,
    commandReadsOutputs: templateMentions(command.line, 'deps'),
    turnOf: options.parallel === undefined && limit > 1 ? (target) => plainDirectory(target, env) : undefined,
  });

  const chained = outlook.bothWays && jobs.find(({ after }) => after.length > 0);
  if (chained) {
    fail(
      `${command.name} both destroys and applies, and the two need opposite orders for targets that depend on each other, such as ${chained.target.id}`,
      undefined,
      'Run the destroy and the apply as two commands.',
    );
  }

  const inGit = gitRoot(root.directory);
  const output = options.output ?? plainOutput;
  const serial = limit === 1 || jobs.length === 1;
  const secrets = [...secretsByName(env), ...(options.secrets ?? [])];
  // A plan's log is often kept, so away from a terminal its hooks are redacted like the plan itself.
  const passthrough =
    serial && output.passthrough === true && (process.stdout.isTTY || !['plan', 'drift'].includes(outlook.purpose));
  // isatty, since touching process.stdin would set up a stream on it.
  const foreground = serial && output.passthrough === true && isatty(0);
  const run: Run = {
    options,
    command,
    purpose: outlook.purpose,
    usesTerraform: outlook.usesTerraform,
    reverse: outlook.reverse,
    root,
    repository: checkoutOf(root.directory, options.workspace),
    commit: inGit && (await headCommit(inGit, env)),
    env,
    output,
    serial,
    passthrough,
    foreground,
    signal: options.signal,
    redactor: new Redactor(),
    files: new PrivateFiles(options.tempDirectory),
    locks: new Locks(),
    memo: new Memo(),
    targets,
    lateConflicts: new Map(),
    started: Date.now(),
    warnings: [],
  };
  run.redactor.add(secrets);
  if (options.signal) setMaxListeners(0, options.signal);

  const execution = new Execution(run, jobs, dependencies);
  options.onStart?.(() => execution.results());
  try {
    await execution.execute(limit, options.keepGoing ?? (outlook.readOnly || options.dryRun === true));
    return execution.results();
  } finally {
    run.files.remove();
  }
}
