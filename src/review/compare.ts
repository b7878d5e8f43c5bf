import { series } from '../report/markdown.js';
import type { Failure, Purpose } from '../report/results.js';
import type { Change, OutputChange } from '../terraform/plan.js';
import { type DigestPart, wholeDigest } from './digest-v1.js';
import type { FreshPlan, PullFacts } from './facts.js';
import type { Entry, Outcome, PlanRecord } from './record.js';

export interface Refusal {
  readonly message: string;
  readonly resources?: Failure['resources'];
}

export type Verdict = { readonly kind: 'reviewed' } | { readonly kind: 'refused'; readonly why: Refusal };

/** What one comment showed for a target. */
interface Review {
  readonly entry: Entry;
  readonly record: PlanRecord;
}

const refused = (message: string, resources?: Refusal['resources']): Verdict => ({
  kind: 'refused',
  why: { message, resources },
});

/** The records that count for this apply, and why the others do not. */
function sortRecords(pulls: readonly PullFacts[], root: string): { records: PlanRecord[]; reasons: string[] } {
  const records: PlanRecord[] = [];
  const reasons: string[] = [];
  for (const { pull, records: all, outdated } of pulls) {
    const name = `pull request ${pull.number}`;
    const ours = all.filter((stored) => stored.kind !== 'trusted' || stored.record.root === root);
    if (outdated) reasons.push(`${name} has a newer commit than this run is for`);
    else if (ours.length === 0) {
      reasons.push(`${name} has no plan comment for this project that was written with this token's identity`);
    }
    for (const stored of outdated ? [] : ours) {
      if (stored.kind !== 'trusted') reasons.push(`the plan comment on ${name} ${stored.why}`);
      else if (stored.record.head === pull.head) records.push(stored.record);
      else {
        const [planned, last] = [stored.record.head.slice(0, 7), pull.head.slice(0, 7)];
        reasons.push(`the plan on ${name} is for ${planned}, an older commit than its last, ${last}`);
      }
    }
  }
  return { records, reasons };
}

const halfwayFailure = ({ outcomes = [] }: PlanRecord, id: string): Outcome | undefined =>
  outcomes.find((outcome) => outcome.id === id && outcome.halfway);

/** Reading the state costs a process, and only going on from a failure depends on it. */
export const needsStateVersion = ({ id, root }: FreshPlan, pulls: readonly PullFacts[]): boolean =>
  sortRecords(pulls, root).records.some((record) => halfwayFailure(record, id)?.state !== undefined);

/** Whether a review vouches for each of a fresh plan's changes. */
function vouches({ entry, record }: Review, parts: readonly DigestPart[], plan: FreshPlan): boolean[] {
  if (entry.digest === wholeDigest(parts.map(({ digest }) => digest))) return parts.map(() => true);
  const failure = halfwayFailure(record, plan.id);
  // Once anything else has written the state, an old job's re-run could undo newer work, and is compared in full.
  const resumed = failure !== undefined && (failure.state === undefined || failure.state === plan.stateVersion);
  const [digests, shapes] = [new Set(entry.parts), new Set(entry.shapes)];
  // In these two cases the values could not be known at the review.
  const loose = entry.provisional === true || resumed;
  return parts.map(
    ({ digest, shape, resumes }) =>
      digests.has(digest) || (loose && shapes.has(shape)) || (resumed && resumes !== undefined && shapes.has(resumes)),
  );
}

function compare(
  reviews: readonly Review[],
  plan: FreshPlan,
  { plain, keyed = [] }: NonNullable<FreshPlan['parts']>,
): Verdict {
  const checks = reviews.map((review) => {
    const parts = review.record.keyed ? keyed : plain;
    const shapes = new Set(review.entry.shapes);
    return { vouched: vouches(review, parts, plan), known: parts.map(({ shape }) => shapes.has(shape)) };
  });
  const resources: { address: string; note: string }[] = [];
  for (const [index, { address, action }] of plain.entries()) {
    if (checks.some(({ vouched }) => vouched[index])) continue;
    const note = checks.some(({ known }) => known[index]) ? 'differs from' : 'is not in';
    resources.push({ address, note: `(${action}) ${note} the reviewed plan` });
  }
  if (resources.length === 0) return { kind: 'reviewed' };
  if (reviews.some(({ entry }) => !entry.parts && !(entry.provisional && entry.shapes))) {
    return refused('the plan is not the one that was reviewed, which was too large to record resource by resource');
  }
  const secret = reviews.some(({ record }) => record.keyed) ? ', a secret or digest-key' : '';
  return refused(
    `the plan is not the one that was reviewed; since then, other code was merged, or the infrastructure${secret} changed`,
    resources,
  );
}

/** Lets a plan through only where each of its changes is one that a pull request showed. */
export function judge(plan: FreshPlan, pulls: readonly PullFacts[]): Verdict {
  const { id, root, parts, destroy } = plan;
  if (!destroy && pulls.some(({ rejected }) => rejected)) {
    return refused('the pull request was closed without being merged');
  }
  if (!parts) return refused('the backend cannot save a plan, so nothing can show that the apply is what was reviewed');
  if (pulls.length === 0) return refused('no pull request belongs to this run, so nothing was reviewed');
  const { records, reasons } = sortRecords(pulls, root);
  if (records.length === 0) return refused(series(reasons, 3));
  if (parts.plain.length === 0) {
    return refused('the plan changes only the state, or something that a review cannot be compared with');
  }
  const entries = records.flatMap((record) =>
    record.targets.filter((entry) => entry.id === id).map((entry) => ({ entry, record })),
  );
  const planned = entries.filter(({ entry }) => entry.digest !== undefined);
  const reviews = planned.filter(({ record }) => parts.keyed !== undefined || !record.keyed);
  if (reviews.length > 0) return compare(reviews, plan, parts);
  if (planned.length > 0) return refused('the plan was reviewed under a digest-key, and this run has none');
  if (entries.length > 0) return refused('its plan on the pull request failed or was skipped, so it was not reviewed');
  if (records.some(({ incomplete }) => incomplete)) {
    return refused('the pull request changed more targets than its comment could record');
  }
  return refused(
    ['the pull request showed no changes for this target', ...reasons.slice(0, 2)].join(', and '),
    parts.plain.map(({ address, action }) => ({ address, note: `(${action}) is not in the reviewed plan` })),
  );
}

/** A data source in a check block is read on every apply. That changes nothing, and needs no review. */
export const onlyReads = (plan: { changes: readonly Change[]; outputChanges: readonly OutputChange[] }): boolean =>
  plan.changes.length > 0 && plan.outputChanges.length === 0 && plan.changes.every(({ action }) => action === 'read');

/** Whether a run may apply at all. Otherwise a hook could apply a pull request's own plan, unmerged, on a re-run. */
export const mayApply = (purpose: Purpose, forPullRequest: boolean): boolean =>
  purpose === 'apply' || (purpose === 'other' && !forPullRequest);
