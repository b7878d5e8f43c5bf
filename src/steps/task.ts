import type { Project, Target } from '../config/project.js';
import { isLogged } from '../config/schema.js';
import type { Scope } from '../config/scope.js';
import type { Environment } from '../core/environment.js';
import type { Memo } from '../core/memo.js';
import type { Problem } from '../core/problems.js';
import type { Locks } from '../core/turns.js';
import type { RunOptions } from '../engine/options.js';
import type { Output } from '../log/sink.js';
import type { Log } from '../log/task-log.js';
import type { Findings } from '../operations/findings.js';
import type { PrivateFiles } from '../process/private-files.js';
import type { Failure, Purpose } from '../report/results.js';
import type { Redactor } from '../secrets/redactor.js';
import type { Command } from './command.js';
import { Stop } from './failure.js';

/** What the targets of one run have in common. */
export interface Run {
  readonly options: RunOptions;
  readonly command: Command;
  readonly purpose: Purpose;
  readonly usesTerraform: boolean;
  /** The run tears down, so dependents go first. */
  readonly reverse: boolean;
  readonly root: Project;
  readonly repository: string;
  readonly commit: string | undefined;
  readonly env: Environment;
  readonly output: Output;
  readonly serial: boolean;
  /** Steps write straight to this process's streams. */
  readonly passthrough: boolean;
  /** Steps stay in the terminal's foreground, where they can prompt. */
  readonly foreground: boolean;
  readonly signal: AbortSignal | undefined;
  readonly redactor: Redactor;
  readonly files: PrivateFiles;
  readonly locks: Locks;
  readonly memo: Memo;
  readonly targets: readonly Target[];
  /** Targets whose finished plan turned out to share its state with a later target's. */
  readonly lateConflicts: Map<string, Problem>;
  readonly started: number;
  readonly warnings: Failure[];
}

/** The work for one target, or for one project's hooks outside any target. Its steps run one after another. */
export interface Task {
  readonly run: Run;
  readonly id: string;
  readonly scope: Scope;
  readonly log: Log;
  readonly findings: Findings;
  /** The ids of the targets that depend on this one and run after it. */
  readonly dependents: readonly string[];
  /** Secrets that this task was given. Unlike the redactor's, they do not depend on which other targets run. */
  readonly secrets: Set<unknown>;
  /** Directories in which a step ran `init`, with the arguments that it added. */
  readonly inits: Map<string, readonly string[]>;
  /** A step switched the workspace, which then beats the configured one. */
  switchedWorkspace: boolean;
  notesFile?: string;
  /** The directory of a Terraform that was installed for this task. It goes on PATH, so that scripts get the same one. */
  installed?: string;
}

/** Where a step stands: what the steps around it have set. */
export interface Site {
  readonly task: Task;
  /** Undefined for the target's own directory. */
  readonly cwd?: string;
  readonly env: Readonly<Record<string, string>>;
  /** A hook's steps fire no hooks. */
  readonly inHook: boolean;
  /** The actions that are running, outermost first. */
  readonly actions: readonly string[];
}

export const siteOf = (task: Task): Site => ({ task, env: {}, inHook: false, actions: [] });

export const directoryOf = ({ cwd, task }: Site): string => cwd ?? task.scope.directory;

export function stopIfCancelled({ signal }: Run): void {
  if (signal?.aborted) throw new Stop('cancelled', 'the run was cancelled');
}

export function addSecret(task: Task, value: unknown): void {
  task.secrets.add(value);
  task.run.redactor.add(value);
}

export function warn(run: Run, warning: Failure): void {
  if (!run.warnings.some(({ message }) => message === warning.message)) run.warnings.push(warning);
}

/** Says what the engine does, unless `config.logLevel` asks for less. */
export async function note({ run, scope, log }: Task, text: string, level: 'info' | 'debug' = 'info'): Promise<void> {
  if (run.options.verbose || isLogged(level, scope.text(['config', 'logLevel']))) await log.write('note', `${text}\n`);
}
