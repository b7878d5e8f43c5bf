import path from 'node:path';
import { displayPath, excerpt, messageOf, position, type Problem, problemsIn, UserError } from '../core/problems.js';
import { ProgramError } from '../process/program.js';
import type { Failure, TargetResult } from '../report/results.js';

/** Ends a target as failed. A module's function can catch it as a `ProgramError`. */
export class StepFailure extends ProgramError {
  constructor(
    readonly failure: Failure,
    /** The step ran and said no, as a `condition` may. Anything else is a fault even there. */
    readonly declined: boolean = false,
  ) {
    super(failure.message, failure.exitCode ?? 1, failure.output ?? '');
  }
}

/** Ends a target without a fault of its own. It is a `UserError` so that it passes through templates. */
export class Stop extends UserError {
  constructor(
    readonly status: 'skipped' | 'cancelled',
    readonly reason: string,
  ) {
    super([{ severity: 'warning', message: reason }]);
  }
}

/** Ends a target whose apply the gate neither allows nor refuses. */
export class SetAside extends Stop {
  constructor(
    readonly ending: Pick<TargetResult, 'status' | 'apply' | 'supersededBy' | 'error'>,
    reason: string,
  ) {
    super('skipped', reason);
  }
}

export function problemFailure({ message, fix, at }: Problem, root: string): Failure {
  if (!at) return { message, fix };
  const file = displayPath(path.resolve(at.source.file), root);
  return { message, fix, output: excerpt(at).join('\n') || undefined, file, ...position(at) };
}

export function failureOf(thrown: unknown, root: string): Failure {
  if (thrown instanceof StepFailure) return thrown.failure;
  const [problem] = problemsIn(thrown) ?? [];
  return problem ? problemFailure(problem, root) : { message: messageOf(thrown) };
}
