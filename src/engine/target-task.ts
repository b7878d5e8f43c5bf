import type { Edit } from '../config/views.js';
import type { Checkout } from '../core/checkout.js';
import { displayPath } from '../core/problems.js';
import type { Operations } from '../operations/operations.js';
import { type Outputs, readOutputs, stateIsEmpty } from '../operations/state.js';
import { findProgram } from '../process/find-program.js';
import type { TargetResult } from '../report/results.js';
import type { Dependencies } from '../select/dependencies.js';
import { placeholderOutputs } from '../select/inspection.js';
import type { Command } from '../steps/command.js';
import { failureOf, Stop } from '../steps/failure.js';
import { hasHooks, readNotes } from '../steps/hooks.js';
import { around, runStep } from '../steps/interpreter.js';
import { siteOf, type Task } from '../steps/task.js';
import type { Outlook } from './outlook.js';
import { provideVariables, type TaskFactory } from './task-factory.js';
import type { TaskNode } from './task-graph.js';
import { outputsView, type Upstream } from './upstream.js';

type Ending = Pick<TargetResult, 'status' | 'error' | 'reason'>;

/** What a run was asked to do, and on which code. */
export interface Assignment {
  readonly command: Command;
  readonly outlook: Outlook;
  readonly checkout: Checkout;
  /** Digests are made with a key. */
  readonly keyed: boolean;
}

/** One target's task: the command inside the target's hooks, or only the reading of its outputs. */
export class TargetTask {
  /** Set once the task is over, where another task reads its outputs. */
  upstream: Upstream | undefined;
  readonly #task: Task;
  readonly #operations: Operations;
  #directory: string;

  constructor(
    tasks: TaskFactory,
    private readonly assignment: Assignment,
    private readonly node: TaskNode,
    edits: readonly Edit[],
  ) {
    const { target, outputsOnly } = node;
    const title = outputsOnly ? `${target.id} (reading its outputs)` : target.id;
    const { task, operations } = tasks.create({
      id: target.id,
      title,
      project: target.project,
      target,
      edits,
      dependents: node.dependents,
    });
    this.#task = task;
    this.#operations = operations;
    this.#directory = target.project.directory;
  }

  async execute(
    dependencies: Dependencies,
    upstreamOf: (node: TaskNode) => Upstream | undefined,
  ): Promise<TargetResult> {
    const task = this.#task;
    const { findings } = this.#operations;
    const { outlook, checkout } = this.assignment;
    let ending: Ending;
    try {
      if (task.host.dryRun) task.scope.deps = placeholderOutputs(this.node.target);
      for (const dependency of dependencies.of(this.node.target)) {
        const supplier = this.node.suppliers.get(dependency.target);
        const upstream = supplier && upstreamOf(supplier);
        if (upstream) task.scope.deps[dependency.name] = outputsView(task, findings, outlook, dependency, upstream);
      }
      await provideVariables(task, checkout);
      this.#directory = task.scope.directory;
      await this.#work();
      ending = { status: task.host.dryRun ? 'succeeded' : findings.status };
    } catch (thrown) {
      ending =
        thrown instanceof Stop
          ? { status: thrown.status, reason: thrown.reason }
          : { status: 'failed', error: failureOf(thrown, checkout.root) };
    }
    await task.log.close();
    return this.result(ending);
  }

  /** What is known so far, under the given ending. */
  result(ending: Ending): TargetResult {
    const { id, notesFile } = this.#task;
    const { keyed, checkout } = this.assignment;
    const found = this.#operations.findings.result(keyed);
    const { status, ...rest } = ending;
    return {
      id,
      directory: displayPath(this.#directory, checkout.root),
      status,
      ...found,
      notes: readNotes(notesFile),
      ...rest,
    };
  }

  async #work(): Promise<void> {
    const task = this.#task;
    const { scope } = task;
    const { findings } = this.#operations;
    const { command, outlook } = this.assignment;
    const site = siteOf(task);
    await this.#provideBinary();
    await around(site, scope.target ? ['Target'] : [], async () => {
      try {
        if (!this.node.outputsOnly) {
          await around(site, this.#isAction ? ['Action', 'EachScript'] : ['Action'], () => runStep(command.step, site));
        }
      } catch (thrown) {
        if (!(thrown instanceof Stop && thrown.status === 'skipped')) throw thrown;
        // A plan that waits for another's outputs still has a state for its own dependents to plan against.
        if (outlook.purpose === 'plan') await this.#offer(true);
        // When a destroy is run again, those outputs are gone, and so is all that needed them.
        if (!outlook.reverse || !(await stateIsEmpty(this.#operations.workdir(site)))) throw thrown;
        findings.addPlan({ directory: this.#directory, changed: false, changes: [], outputChanges: [] });
      }
      await this.#offer(findings.provisional.size > 0);
    });
  }

  /** Hooks and scripts may call Terraform before any step does. They may also install it, so a failure waits for a step. */
  async #provideBinary(): Promise<void> {
    const { memo, host } = this.#task;
    const { outlook, checkout } = this.assignment;
    const missing = (): boolean =>
      memo.once(['no terraform'], () => !findProgram('terraform', host.env, checkout.root));
    if (outlook.usesTerraform ? !hasHooks(this.node.target.spec) && !this.#isAction : !missing()) return;
    await this.#operations
      .workdir(siteOf(this.#task))
      .binary(outlook.usesTerraform)
      .catch(() => {});
  }

  get #isAction(): boolean {
    return this.#task.scope.raw(['actions', this.assignment.command.words[0] ?? '']) !== undefined;
  }

  async #offer(unsettled: boolean): Promise<void> {
    if (!this.node.offersOutputs) return;
    const { findings } = this.#operations;
    const { outlook } = this.assignment;
    const workdir = this.#operations.workdir(siteOf(this.#task));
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
      outlook.purpose === 'plan' &&
      findings.status === 'changed' &&
      !planned &&
      findings.result(false).counts.outputs > 0;
    this.upstream = {
      state,
      planned,
      declared: workdir.module.outputs,
      unsettled: unsettled || textOnly,
      current: ['applied', 'unchanged'].includes(findings.status),
    };
  }
}
