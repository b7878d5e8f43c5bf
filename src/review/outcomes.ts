import type { RunResult } from '../report/results.js';
import { statusWord } from '../report/wording.js';
import type { Outcome, PlanRecord } from './record.js';

/** What a record says of each target after one more apply. */
export function mergeOutcomes(record: PlanRecord | undefined, result: RunResult): Outcome[] {
  const outcomes = new Map((record?.outcomes ?? []).map((outcome) => [outcome.id, outcome]));
  const planned = new Set(record?.targets.map(({ id }) => id));
  for (const target of result.targets) {
    const { id, status, apply } = target;
    const earlier = outcomes.get(id);
    const idle = status === 'unchanged' || status === 'succeeded';
    // A re-run finds nothing to do for what the first run applied.
    if (idle ? !planned.has(id) || earlier?.word === 'applied' : status === 'skipped' && earlier) continue;
    const halfway = apply === 'partial' || (earlier?.halfway === true && apply !== 'applied' && !idle);
    outcomes.set(id, {
      id,
      word: statusWord(target, 'apply'),
      halfway: halfway || undefined,
      state: apply === 'partial' ? target.stateVersion : halfway ? earlier?.state : undefined,
    });
  }
  return [...outcomes.values()];
}
