import { groupBy } from '../core/collections.js';
import { code, link, quote, series } from '../report/markdown.js';
import { renderReport, type ReportOptions } from '../report/report.js';
import { runFailed, type RunResult } from '../report/results.js';
import { statusWord } from '../report/wording.js';
import type { Outcome, PlanRecord } from '../review/record.js';
import type { Api } from './api.js';
import {
  addComment,
  BODY_LIMIT,
  commentBody,
  editComment,
  type PlanComment,
  planComments,
  shortHash,
} from './comments.js';
import type { Review } from './pulls.js';

/** What a plan's comment leaves free for the outcome of its apply. */
export const OUTCOME_ROOM = 6000;

function mergeOutcomes(record: PlanRecord | undefined, result: RunResult): Outcome[] {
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

function outcomeText(
  outcomes: readonly Outcome[],
  result: RunResult,
  options: ReportOptions,
  most: number,
  dropped: boolean,
): string {
  const lines = groupBy(outcomes, ({ word }) => word).map(
    (group) =>
      `- ${group[0]?.word}: ${series(
        group.map(({ id }) => id),
        most,
        (id) => code(id, 100),
      )}`,
  );
  const commit = result.commit ? ` of ${code(result.commit.slice(0, 7))}` : '';
  const remarks = [
    result.unreviewed && 'The last run had `approve: always`.',
    dropped && 'Someone else edited this comment, so it no longer counts as a reviewed plan.',
  ];
  return quote(
    [
      `**Outcome of the ${link('apply', options.runUrl)}${commit}**`,
      ...lines,
      ...remarks.flatMap((remark) => (remark ? ['', remark] : [])),
    ].join('\n'),
  );
}

function withOutcome(comment: PlanComment, result: RunResult, options: ReportOptions): string | undefined {
  const record = typeof comment.record === 'object' ? comment.record : undefined;
  const outcomes = mergeOutcomes(record, result);
  if (outcomes.length === 0) return undefined;
  const dropped = comment.record === 'was edited by someone else';
  // Where room is short, only the targets that failed halfway stay in the record: the gate needs no others.
  const bodies = [outcomes, outcomes.filter(({ halfway }) => halfway)].flatMap((kept) =>
    [40, 5, 1].map((most) =>
      commentBody(
        comment.marker,
        record && { ...record, outcomes: kept },
        outcomeText(outcomes, result, options, most, dropped),
        comment.report,
      ),
    ),
  );
  return bodies.find(({ length }) => length <= BODY_LIMIT);
}

/** The comments that showed this apply's targets; failing that, the last one that may be about them. */
function commentsFor(comments: readonly PlanComment[], result: RunResult): PlanComment[] {
  const ids = new Set(result.targets.map(({ id }) => id));
  const candidates = comments.filter(({ record }) =>
    typeof record === 'string' ? !record.includes('version') : record.root === result.root,
  );
  const showing = candidates.filter(
    ({ record }) => typeof record === 'object' && record.targets.some(({ id, digest }) => ids.has(id) && digest),
  );
  return showing.length > 0 ? showing : candidates.slice(-1);
}

/** Adds an apply's outcome to the plan comments. `notice` names a run whose failure also gets a new comment. */
export async function publishOutcome(
  api: Api,
  reviews: readonly Review[],
  result: RunResult,
  options: ReportOptions,
  notice: string | undefined,
): Promise<string | undefined> {
  let url: string | undefined;
  for (const { pull } of reviews) {
    // Read again: the apply took time, and another job may have added its own outcome.
    for (const comment of commentsFor(await planComments(api, pull.number), result)) {
      const body = withOutcome(comment, result, options);
      if (body) await editComment(api, comment.id, body);
      url = comment.url;
    }
    if (notice === undefined || !runFailed(result)) continue;
    const marker = `<!-- terrascript-action failed apply ${shortHash(notice)} -->\n\n`;
    const report = renderReport(result, {
      ...options,
      head: undefined,
      limit: BODY_LIMIT - marker.length,
      rest: 'summary',
    });
    const { html_url: noticeUrl } = await addComment(api, pull.number, marker + report);
    url ??= noticeUrl;
  }
  return url;
}
