import { displayPath } from '../core/problems.js';
import { redactResults } from '../report/redact-results.js';
import { NO_COUNTS, RESULTS_VERSION, runFailed, type RunResult, type TargetResult } from '../report/results.js';
import type { Dependencies } from '../select/dependencies.js';
import { plainDirectory } from '../select/inspection.js';
import { problemFailure } from '../steps/failure.js';
import type { Run } from '../steps/task.js';
import { ProjectHooks } from './project-hooks.js';
import { schedule } from './scheduler.js';
import { TargetRun } from './target-task.js';
import type { TargetJob } from './task-graph.js';
import type { Upstream } from './upstream.js';

/** Carries a run's jobs through the scheduler and keeps their results. */
export class Execution {
  readonly #hooks: ProjectHooks;
  readonly #results = new Map<TargetJob, TargetResult>();
  readonly #upstreams = new Map<TargetJob, Upstream | undefined>();
  readonly #running = new Map<TargetJob, TargetRun>();

  constructor(
    private readonly run: Run,
    private readonly jobs: readonly TargetJob[],
    private readonly dependencies: Dependencies,
  ) {
    this.#hooks = new ProjectHooks(
      run,
      jobs.map(({ target }) => target.project),
    );
  }

  async execute(limit: number, keepGoing: boolean): Promise<void> {
    const { signal } = this.run;
    if (await this.#hooks.beforeAll()) {
      await schedule(this.jobs, {
        limit,
        keepGoing,
        signal,
        run: (job) => this.#start(job),
        skip: (job, blocker) => this.#skip(job, blocker),
      });
    }
    this.run.output.progress?.({ running: [], done: this.jobs.length, total: this.jobs.length });
    const succeeded = !runFailed({ targets: this.#targets(), purpose: this.run.purpose });
    if (!signal?.aborted) await this.#hooks.afterAll(succeeded);
  }

  /** The results so far, redacted. Whatever has not ended counts as cancelled or skipped. */
  results(): RunResult {
    const { command, purpose, root, repository, commit, warnings, signal, redactor } = this.run;
    const unread = [...this.#results]
      .filter(([job]) => job.outputsOnly)
      .flatMap(([, { id, error, diagnostics }]) => {
        const cause = diagnostics?.find(({ severity }) => severity === 'error');
        return error
          ? [
              {
                ...error,
                output: error.output ?? cause?.detail,
                message: `the outputs of ${id} could not be read: ${cause?.summary ?? error.message}`,
              },
            ]
          : [];
      });
    const errors = [...this.#hooks.errors, ...unread];
    const result: RunResult = {
      version: RESULTS_VERSION,
      command: command.name,
      commandLine: command.line,
      purpose,
      root: displayPath(root.directory, repository),
      commit,
      targets: this.#targets(),
      ...(errors.length > 0 && { errors }),
      ...(warnings.length > 0 && { warnings }),
      ...(signal?.aborted && { cancelled: true }),
    };
    return redactResults(result, redactor);
  }

  #targets(): TargetResult[] {
    const { lateConflicts, root } = this.run;
    return this.jobs
      .filter(({ outputsOnly }) => !outputsOnly)
      .map((job) => {
        const running = this.#running
          .get(job)
          ?.result({ status: 'cancelled', reason: 'it was still running when this was written' });
        const result = this.#results.get(job) ?? running ?? this.#notRun(job, 'an earlier step failed');
        const conflict = ['changed', 'unchanged', 'drifted'].includes(result.status) && lateConflicts.get(result.id);
        return conflict ? { ...result, status: 'failed', error: problemFailure(conflict, root.directory) } : result;
      });
  }

  #notRun({ target }: TargetJob, reason: string): TargetResult {
    const { root, env, signal } = this.run;
    const ending = signal?.aborted
      ? { status: 'cancelled' as const, reason: 'the run was cancelled before it started' }
      : { status: 'skipped' as const, reason };
    return {
      id: target.id,
      directory: displayPath(plainDirectory(target, env), root.directory),
      ...ending,
      counts: NO_COUNTS,
      changes: [],
    };
  }

  #skip(job: TargetJob, blocker: TargetJob | undefined): void {
    const failed = blocker && this.#results.get(blocker)?.status === 'failed';
    const reason = blocker
      ? `it must follow ${blocker.target.id}, which ${failed ? 'failed' : 'was skipped'}`
      : 'an earlier target failed';
    this.#results.set(job, this.#notRun(job, reason));
  }

  async #start(job: TargetJob): Promise<boolean> {
    const { project } = job.target;
    const edits = await this.#hooks.enter(project);
    if (!edits) {
      this.#results.set(job, this.#notRun(job, 'its beforeSubproject hook failed'));
      return false;
    }
    const targetRun = new TargetRun(this.run, job, edits);
    this.#running.set(job, targetRun);
    this.#progress();
    const result = await targetRun.execute(this.dependencies, (supplier) => this.#upstreams.get(supplier));
    this.#results.set(job, result);
    this.#upstreams.set(job, targetRun.upstream);
    this.#running.delete(job);
    this.#progress();
    if (result.status === 'skipped') return this.run.purpose === 'plan';
    return result.status !== 'failed' && result.status !== 'cancelled' && this.#hooks.leave(project, edits);
  }

  #progress(): void {
    if (this.run.passthrough) return;
    const running = [...this.#running.keys()].map(({ target }) => target.id);
    this.run.output.progress?.({ running, done: this.#results.size, total: this.jobs.length });
  }
}
