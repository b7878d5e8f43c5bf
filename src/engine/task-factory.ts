import { itemsOf } from '../config/node.js';
import { builtInsOf } from '../config/plugins.js';
import type { Project, Target } from '../config/project.js';
import { Scope } from '../config/scope.js';
import type { Edit } from '../config/views.js';
import { Log } from '../log/task-log.js';
import { Findings } from '../operations/findings.js';
import { TargetTerraform } from '../steps/context-tf.js';
import { type Run, siteOf, type Task } from '../steps/task.js';

export interface TaskOptions {
  readonly id: string;
  readonly title: string;
  readonly project: Project;
  readonly target?: Target;
  readonly edits: readonly Edit[];
  readonly dependents?: readonly string[];
}

export function createTask(run: Run, { id, title, project, target, edits, dependents = [] }: TaskOptions): Task {
  const [cmd, ...args] = run.command.words;
  const scope = new Scope({ project, target, edits, cmd, args, env: run.env });
  const { output, redactor, files, locks } = run;
  const log = new Log(title, { output, redactor, files, locks, held: !run.serial });
  const task: Task = {
    run,
    id,
    scope,
    log,
    findings: new Findings(),
    dependents,
    secrets: new Set(),
    inits: new Map(),
    switchedWorkspace: false,
  };
  scope.provided.TERRASCRIPT_ROOT = run.root.directory;
  if (scope.target) Object.assign(scope.provided, { TERRASCRIPT_TARGET: scope.target.name, TERRASCRIPT_TARGET_ID: id });
  scope.terraform = (): TargetTerraform => new TargetTerraform(siteOf(task));
  return task;
}

/** Sets the variables that come from git and from the built-in plugins. */
export async function provideVariables(task: Task): Promise<void> {
  const { scope, run } = task;
  const commitVariable = scope.text(['config', 'gitCommitIdEnvVar']) ?? 'TF_VAR_GIT_COMMIT_ID';
  if (run.commit && commitVariable !== '' && commitVariable !== 'false') scope.provided[commitVariable] = run.commit;
  const names = builtInsOf(itemsOf(scope.raw(['plugins'])));
  if (names.length === 0) return;
  const { BUILT_INS } = await import('../plugins/built-ins.js');
  for (const name of names) await BUILT_INS[name](task);
}
