import { lookAhead } from '../engine/outlook.js';
import type { Selection } from '../engine/selection.js';
import { ApiError, explainApiError } from '../github/api.js';
import type { ApplyRequest, Gate } from '../operations/approval.js';
import type { FreshPlan } from '../review/facts.js';
import { judge, mayApply, needsStateVersion, type Verdict } from '../review/compare.js';
import type { Invocation } from './invocation.js';

const WAY_FORWARD =
  'Open a new pull request, so that this plan is reviewed. Or read it here, and apply it with a manual run that has `approve: always`.';

/** Fetches the facts, and asks for the verdict again while GitHub may still link a pull request. */
async function verdictFor(
  { inputs, pulls, signal }: Invocation,
  root: string,
  request: ApplyRequest,
): Promise<Verdict> {
  const { id, destroy, parts } = request;
  const keyed = inputs.digestKey === undefined ? undefined : parts?.(true);
  const plan: FreshPlan = { id, root, destroy, parts: parts && { plain: parts(false), keyed } };
  for (;;) {
    const facts = await pulls.all();
    const stateVersion = needsStateVersion(plan, facts) ? await request.stateVersion() : undefined;
    const verdict = judge({ ...plan, stateVersion }, facts);
    if (verdict.kind === 'reviewed' || !parts || signal.aborted || !(await pulls.lookAgain())) return verdict;
  }
}

/** The gate for a run. `root` is the root project's directory, relative to the repository. */
export function gateFor(invocation: Invocation, root: string, selection: Selection): Gate | undefined {
  const { inputs, workflow, env } = invocation;
  if (inputs.approve === 'always') return undefined;
  const { purpose } = lookAhead(selection.candidates, inputs.command, env);
  return async (request) => {
    if (!mayApply(purpose, workflow.pull !== undefined)) {
      return {
        message: `a step tries to apply, but the workflow's command is ${inputs.command.name}`,
        fix: 'Apply in a run whose command is apply, or an action that has an apply step.',
      };
    }
    try {
      const verdict = await verdictFor(invocation, root, request);
      const remark = request.autoApprove ? ' autoApprove in terrascript.yml only skips the prompt at a terminal.' : '';
      return verdict.kind === 'refused' ? { ...verdict.why, fix: WAY_FORWARD + remark } : undefined;
    } catch (thrown) {
      if (!(thrown instanceof ApiError)) throw thrown;
      return {
        message: `the reviewed plan could not be read: ${explainApiError(thrown, 'pull-requests: read')}`,
        fix: 'Run this job again.',
      };
    }
  };
}
