import type { Situation } from './facts.js';
import type { Superseded } from './old-code.js';

/** How a plan id is given, in the words of the front that the run came through. */
const whereTo = ({ trigger }: Pick<Situation, 'trigger'>): string =>
  trigger === 'terminal' ? '`--approved-plans`' : 'the manual workflow, or to any job with `approved-plans`';

/** The step that goes on after a refusal, for the targets that it stops too. */
export function stepForRefusal(
  planId: string | undefined,
  situation: Pick<Situation, 'trigger' | 'authority'>,
): string {
  if (!planId) return 'Such a plan has no id, and can be applied only with `approve: always`.';
  const first = `To apply exactly this plan, read it and give \`${planId}\` to ${whereTo(situation)}.`;
  return situation.authority.kind === 'plan-ids'
    ? `${first} Give the ids of any skipped targets with it.`
    : `${first} Then re-run this job, for any targets that were skipped.`;
}

/** Why a target is not applied, as its result says it. */
export function supersededReason({ commit, applied }: Superseded['by']): string {
  const name = commit.slice(0, 7);
  return applied
    ? `the newer commit ${name} has been applied to it`
    : `not applied yet, since ${name} has newer code for it`;
}
