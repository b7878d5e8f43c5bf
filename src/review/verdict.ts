import { ApiError, explainApiError } from '../github/api.js';
import type { Review, Reviews } from '../github/pulls.js';
import type { ApplyRequest, Gate } from '../operations/approval.js';
import { series } from '../report/markdown.js';
import type { Failure } from '../report/results.js';
import type { Change, OutputChange } from '../terraform/plan.js';
import { type DigestPart, wholeDigest } from './digest.js';
import type { Entry, PlanRecord } from './record.js';

const WAY_FORWARD =
  'Open a new pull request, so that this plan is reviewed. Or read it here, and apply it with a manual run that has `approve: always`.';

interface Reviewed {
  readonly entry: Entry;
  readonly record: PlanRecord;
  /** The apply goes on from where an earlier one failed halfway. */
  readonly resumed: boolean;
}

/** A comment's record where it counts for this apply, else why it does not. */
function usableRecords({ pull, comments, outdated }: Review, root: string): (PlanRecord | string)[] {
  const name = `pull request ${pull.number}`;
  if (outdated) return [`${name} has a newer commit than this run is for`];
  const records = comments.flatMap(({ record }): (PlanRecord | string)[] => {
    if (typeof record === 'string') return [`the plan comment on ${name} ${record}`];
    if (record.root !== root) return [];
    return [
      record.head === pull.head
        ? record
        : `the plan on ${name} is for ${record.head.slice(0, 7)}, an older commit than its last, ${pull.head.slice(0, 7)}`,
    ];
  });
  return records.length > 0
    ? records
    : [`${name} has no plan comment for this project that was written with this token's identity`];
}

/** Whether a record vouches for one change of a fresh plan. */
function covers({ entry, resumed }: Reviewed, whole: string): (part: DigestPart) => boolean {
  if (entry.digest === whole) return () => true;
  const [parts, shapes] = [new Set(entry.parts), new Set(entry.shapes)];
  // In these two cases the values could not be known at the review.
  return ({ digest, shape, resumes }) =>
    parts.has(digest) ||
    ((entry.provisional === true || resumed) && shapes.has(shape)) ||
    (resumed && resumes !== undefined && shapes.has(resumes));
}

function compare(reviewed: readonly Reviewed[], partsOf: NonNullable<ApplyRequest['parts']>): Failure | undefined {
  const fresh = new Map(
    [...new Set(reviewed.map(({ record }) => record.keyed))].map((keyed) => [keyed, partsOf(keyed)]),
  );
  const checks = reviewed.map((each) => {
    const parts = fresh.get(each.record.keyed) ?? [];
    return {
      parts,
      shapes: new Set(each.entry.shapes),
      vouches: covers(each, wholeDigest(parts.map(({ digest }) => digest))),
    };
  });
  const resources = (checks[0]?.parts ?? []).flatMap(({ address, action }, index) => {
    const own = checks.flatMap(({ parts, ...check }) => (parts[index] ? [{ ...check, part: parts[index] }] : []));
    if (own.some(({ vouches, part }) => vouches(part))) return [];
    const known = own.some(({ shapes, part }) => shapes.has(part.shape));
    return [
      {
        address,
        note: known ? `(${action}) differs from the reviewed plan` : `(${action}) is not in the reviewed plan`,
      },
    ];
  });
  if (resources.length === 0) return undefined;
  if (reviewed.some(({ entry }) => !entry.parts && !(entry.provisional && entry.shapes))) {
    return { message: 'the plan is not the one that was reviewed, which was too large to record resource by resource' };
  }
  const keyed = reviewed.some(({ record }) => record.keyed) ? ', a secret or digest-key' : '';
  return {
    message: `the plan is not the one that was reviewed; since then, other code was merged, or the infrastructure${keyed} changed`,
    resources,
  };
}

/** Once anything else has written the state, an old job's re-run could undo newer work, and is compared in full. */
async function resumes({ outcomes = [] }: PlanRecord, { id, stateVersion }: ApplyRequest): Promise<boolean> {
  const failed = outcomes.find((outcome) => outcome.id === id && outcome.halfway);
  return failed !== undefined && (failed.state === undefined || failed.state === (await stateVersion()));
}

async function judge(
  request: ApplyRequest,
  reviews: readonly Review[],
  root: string,
  hasKey: boolean,
): Promise<Failure | undefined> {
  const { id, parts, destroy } = request;
  if (!destroy && reviews.some(({ rejected }) => rejected)) {
    return { message: 'the pull request was closed without being merged' };
  }
  if (!parts) {
    return { message: 'the backend cannot save a plan, so nothing can show that the apply is what was reviewed' };
  }
  if (reviews.length === 0) return { message: 'no pull request belongs to this run, so nothing was reviewed' };
  const found = reviews.flatMap((review) => usableRecords(review, root));
  const records = found.filter((record) => typeof record === 'object');
  const reasons = found.filter((record) => typeof record === 'string');
  const entries = records.flatMap((record) =>
    record.targets.filter((entry) => entry.id === id).map((entry) => ({ entry, record })),
  );
  const planned = entries.filter(({ entry }) => entry.digest !== undefined);
  const reviewed = planned.filter(({ record }) => hasKey || !record.keyed);
  const fresh = parts(false);
  if (reviewed.length > 0 && fresh.length > 0) {
    return compare(
      await Promise.all(reviewed.map(async (each) => ({ ...each, resumed: await resumes(each.record, request) }))),
      parts,
    );
  }
  if (records.length === 0) return { message: series(reasons, 3) };
  if (fresh.length === 0) {
    return { message: 'the plan changes only the state, or something that a review cannot be compared with' };
  }
  if (planned.length > 0) return { message: 'the plan was reviewed under a digest-key, and this run has none' };
  if (entries.length > 0) {
    return { message: 'its plan on the pull request failed or was skipped, so it was not reviewed' };
  }
  if (records.some(({ incomplete }) => incomplete)) {
    return { message: 'the pull request changed more targets than its comment could record' };
  }
  const resources = fresh.map(({ address, action }) => ({ address, note: `(${action}) is not in the reviewed plan` }));
  return {
    message: ['the pull request showed no changes for this target', ...reasons.slice(0, 2)].join(', and '),
    resources,
  };
}

/** Lets a plan through only where each of its changes is one that the pull request showed. */
export function reviewedGate(reviews: Reviews, root: string, hasKey: boolean, signal: AbortSignal): Gate {
  return async (request) => {
    let refusal: Failure | undefined;
    try {
      do refusal = await judge(request, await reviews.all(), root, hasKey);
      while (refusal && request.parts && !signal.aborted && (await reviews.lookAgain()));
    } catch (thrown) {
      if (!(thrown instanceof ApiError)) throw thrown;
      return {
        message: `the reviewed plan could not be read: ${explainApiError(thrown, 'pull-requests: read')}`,
        fix: 'Run this job again.',
      };
    }
    const remark = request.autoApprove ? ' autoApprove in terrascript.yml only skips the prompt at a terminal.' : '';
    return refusal && { ...refusal, fix: WAY_FORWARD + remark };
  };
}

/** A data source in a check block is read on every apply. That changes nothing, and needs no review. */
export const onlyReads = (plan: { changes: readonly Change[]; outputChanges: readonly OutputChange[] }): boolean =>
  plan.changes.length > 0 && plan.outputChanges.length === 0 && plan.changes.every(({ action }) => action === 'read');
