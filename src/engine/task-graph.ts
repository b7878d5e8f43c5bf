import { child, itemsOf } from '../config/node.js';
import { NULL_TARGET, type Target } from '../config/project.js';
import type { Dependencies } from '../select/dependencies.js';
import { hasHooks } from '../steps/command.js';
import type { Job } from './scheduler.js';
import { readsOutputs } from './upstream.js';

export interface TargetJob extends Job {
  readonly target: Target;
  /** Only reads the target's outputs for others; the command is not run. */
  readonly outputsOnly: boolean;
  /** Another job reads this one's outputs. */
  offersOutputs: boolean;
  readonly after: TargetJob[];
  /** The ids of the targets that depend on this one and run after it. */
  readonly dependents: string[];
  /** The job that supplies each dependency's outputs. */
  readonly suppliers: Map<Target, TargetJob>;
}

export interface JobOptions {
  readonly dependencies: Dependencies;
  /** Dependents first. They still need the outputs, so those are read before anything is destroyed. */
  readonly reverse: boolean;
  readonly usesVariables: boolean;
  /** Whether the command itself names `deps`. */
  readonly commandReadsOutputs: boolean;
  readonly readOutputs: boolean;
  /** Gives a target's directory where targets with hooks are to take turns in it. */
  readonly turnOf?: (target: Target) => string | undefined;
  readonly cmd: string;
}

/** The jobs of a run, each after those that it needs. `targets` has dependencies first. */
export function planJobs(targets: readonly Target[], options: JobOptions): TargetJob[] {
  const { dependencies, reverse, turnOf } = options;
  const newJob = (target: Target, outputsOnly: boolean): TargetJob => {
    const writesFiles = hasHooks(target.spec) || itemsOf(child(child(target.spec, 'actions'), options.cmd)).length > 1;
    return {
      target,
      outputsOnly,
      offersOutputs: outputsOnly,
      after: [],
      dependents: [],
      suppliers: new Map(),
      turn: writesFiles ? turnOf?.(target) : undefined,
    };
  };
  const selected = new Set(targets);
  const own = new Map(targets.map((target) => [target, newJob(target, false)]));
  const readers = new Map<Target, TargetJob>();
  const jobs: TargetJob[] = [];

  function supply(job: TargetJob): void {
    const { target, outputsOnly } = job;
    if (!options.readOutputs || target.name === NULL_TARGET || dependencies.of(target).length === 0) return;
    if (
      !(options.commandReadsOutputs && !outputsOnly) &&
      !readsOutputs(target, options.usesVariables && !outputsOnly)
    ) {
      return;
    }
    for (const { target: upstream } of dependencies.of(target)) {
      let supplier = (reverse ? undefined : own.get(upstream)) ?? readers.get(upstream);
      if (!supplier) {
        readers.set(upstream, (supplier = newJob(upstream, true)));
        supply(supplier);
        jobs.push(supplier);
      }
      supplier.offersOutputs = true;
      job.suppliers.set(upstream, supplier);
      job.after.push(supplier);
    }
  }

  for (const job of own.values()) {
    for (const upstream of dependencies.nearestAmong(job.target, selected).flatMap((target) => own.get(target) ?? [])) {
      if (reverse) upstream.after.push(job);
      else job.after.push(upstream);
      if (!reverse) upstream.dependents.push(job.target.id);
    }
    supply(job);
    if (!reverse) jobs.push(job);
  }
  if (!reverse) return jobs;
  // Only dependencies turn the order round; unrelated targets keep theirs.
  const ordered = new Set<TargetJob>(jobs);
  const place = (job: TargetJob): void => {
    if (ordered.has(job)) return;
    job.after.forEach(place);
    ordered.add(job);
  };
  own.forEach(place);
  return [...ordered];
}
