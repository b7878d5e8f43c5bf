export interface Job {
  /** Jobs that must have succeeded first. They stand earlier in the list. */
  readonly after: readonly Job[];
  /** Jobs with the same turn never run at the same time. */
  readonly turn?: string;
}

export interface Schedule<J extends Job> {
  readonly limit: number;
  readonly keepGoing: boolean;
  readonly signal?: AbortSignal;
  /** Resolves to whether the job succeeded. Must not reject. */
  readonly run: (job: J) => Promise<boolean>;
  /** For a job that never starts. `blocker` is the job it needed; without one, the run stopped. */
  readonly skip: (job: J, blocker?: J) => void;
}

/** Starts each job as early as its limits allow, in the list's order. */
export async function schedule<J extends Job>(
  jobs: readonly J[],
  { limit, keepGoing, signal, run, skip }: Schedule<J>,
): Promise<void> {
  const pending = new Set(jobs);
  const succeeded = new Map<Job, boolean>();
  const turns = new Set<string | undefined>();
  const running = new Set<Promise<void>>();
  let stopped = false;

  while (pending.size + running.size > 0) {
    for (const job of pending) {
      if (running.size >= limit) break;
      const blocker = job.after.find((earlier) => succeeded.get(earlier) === false) as J | undefined;
      if (blocker || stopped || signal?.aborted) {
        pending.delete(job);
        if (blocker) succeeded.set(job, false);
        skip(job, blocker);
      } else if (
        job.after.every((earlier) => succeeded.has(earlier)) &&
        !(job.turn !== undefined && turns.has(job.turn))
      ) {
        pending.delete(job);
        turns.add(job.turn);
        const started: Promise<void> = run(job).then((ok) => {
          succeeded.set(job, ok);
          stopped ||= !ok && !keepGoing;
          turns.delete(job.turn);
          running.delete(started);
        });
        running.add(started);
      }
    }
    if (running.size > 0) await Promise.race(running);
  }
}
