import type { Edit } from '../config/views.js';
import { displayPath } from '../core/problems.js';
import type { Outputs } from '../operations/state.js';
import { findProgram } from '../process/find-program.js';
import type { TargetResult } from '../report/results.js';
import type { Dependencies } from '../select/dependencies.js';
import { placeholderOutputs } from '../select/inspection.js';
import { hasHooks } from '../steps/command.js';
import { failureOf, Stop } from '../steps/failure.js';
import { around, readNotes } from '../steps/hooks.js';
import { runStep } from '../steps/interpreter.js';
import { type Run, siteOf, type Task } from '../steps/task.js';
import { createTask, provideVariables } from './task-factory.js';
import type { TargetJob } from './task-graph.js';
import { outputsView, type Upstream } from './upstream.js';

type Ending = Pick<TargetResult, 'status' | 'error' | 'reason'>;

/** One job's work: the command inside the target's hooks, or only the reading of its outputs. */
export class TargetRun {
  /** Set once the job is over, where another job reads its outputs. */
  upstream: Upstream | undefined;
  readonly #task: Task;
  #directory: string;

  constructor(
    run: Run,
    private readonly job: TargetJob,
    edits: readonly Edit[],
  ) {
    const { target, outputsOnly } = job;
    const title = outputsOnly ? `${target.id} (reading its outputs)` : target.id;
    this.#task = createTask(run, {
      id: target.id,
      title,
      project: target.project,
      target,
      edits,
      dependents: job.dependents,
    });
    this.#directory = target.project.directory;
  }

  async execute(
    dependencies: Dependencies,
    upstreamOf: (job: TargetJob) => Upstream | undefined,
  ): Promise<TargetResult> {
    const task = this.#task;
    let ending: Ending;
    try {
      if (task.run.options.dryRun) task.scope.deps = placeholderOutputs(this.job.target);
      for (const dependency of dependencies.of(this.job.target)) {
        const supplier = this.job.suppliers.get(dependency.target);
        const upstream = supplier && upstreamOf(supplier);
        if (upstream) task.scope.deps[dependency.name] = outputsView(task, dependency, upstream);
      }
      await provideVariables(task);
      this.#directory = task.scope.directory;
      await this.#work();
      ending = { status: task.run.options.dryRun ? 'succeeded' : task.findings.status };
    } catch (thrown) {
      ending =
        thrown instanceof Stop
          ? { status: thrown.status, reason: thrown.reason }
          : { status: 'failed', error: failureOf(thrown, task.run.root.directory) };
    }
    await task.log.close();
    return this.result(ending);
  }

  /** What is known so far, under the given ending. */
  result(ending: Ending): TargetResult {
    const { id, run, findings } = this.#task;
    const found = findings.result(Boolean(run.options.unattended?.digestKey));
    const { status, ...rest } = ending;
    return {
      id,
      directory: displayPath(this.#directory, run.root.directory),
      status,
      ...found,
      notes: readNotes(this.#task),
      ...rest,
    };
  }

  async #work(): Promise<void> {
    const task = this.#task;
    const { scope, run } = task;
    const site = siteOf(task);
    await this.#provideBinary();
    await around(site, scope.target ? ['Target'] : [], async () => {
      try {
        if (!this.job.outputsOnly) {
          await around(site, this.#isAction ? ['Action', 'EachScript'] : ['Action'], () =>
            runStep(run.command.step, site),
          );
        }
      } catch (thrown) {
        if (!(thrown instanceof Stop && thrown.status === 'skipped')) throw thrown;
        // A plan that waits for another's outputs still has a state for its own dependents to plan against.
        if (run.purpose === 'plan') await this.#offer(true);
        // When a destroy is run again, those outputs are gone, and so is all that needed them.
        const { Workdir, stateIsEmpty } = await import('../operations/index.js');
        if (!run.reverse || !(await stateIsEmpty(new Workdir(site)))) throw thrown;
        task.findings.addPlan({ directory: this.#directory, changed: false, changes: [], outputChanges: [] });
      }
      await this.#offer(task.findings.provisional.size > 0);
    });
  }

  /** Hooks and scripts may call Terraform before any step does. They may also install it, so a failure waits for a step. */
  async #provideBinary(): Promise<void> {
    const { run } = this.#task;
    const missing = (): boolean =>
      run.memo.once(['no terraform'], () => !findProgram('terraform', run.env, run.root.directory));
    if (run.usesTerraform ? !hasHooks(this.job.target.spec) && !this.#isAction : !missing()) return;
    const { Workdir, binaryFor } = await import('../operations/index.js');
    await binaryFor(new Workdir(siteOf(this.#task)), run.usesTerraform).catch(() => {});
  }

  get #isAction(): boolean {
    const { scope, run } = this.#task;
    return scope.raw(['actions', run.command.words[0] ?? '']) !== undefined;
  }

  async #offer(unsettled: boolean): Promise<void> {
    if (!this.job.offersOutputs) return;
    const { findings, run } = this.#task;
    const { Workdir, readOutputs } = await import('../operations/index.js');
    const workdir = new Workdir(siteOf(this.#task));
    const planned = findings.plannedOutputs;
    // A plan's JSON holds the state's values too.
    const before = Object.entries(planned ?? {}).filter(([, { actions }]) => !actions.includes('create'));
    const fromPlan: Outputs | undefined =
      planned &&
      Object.fromEntries(
        before.map(([name, change]) => [name, { value: change.before, sensitive: change.before_sensitive === true }]),
      );
    // Without its own Terraform step, the target has not yet run the hooks that prepare one.
    const read = (): Promise<Outputs> =>
      around(workdir.site, findings.status === 'succeeded' ? ['Terraform', 'TerraformOutput'] : [], () =>
        readOutputs(workdir),
      );
    const state = findings.outputs ?? fromPlan ?? (await read());
    const textOnly =
      run.purpose === 'plan' && findings.status === 'changed' && !planned && findings.result(false).counts.outputs > 0;
    this.upstream = {
      state,
      planned,
      declared: workdir.module.outputs,
      unsettled: unsettled || textOnly,
      current: ['applied', 'unchanged'].includes(findings.status),
    };
  }
}
