import { groupBy } from '../core/collections.js';
import { code, link, quote, series } from '../report/markdown.js';
import { renderReport, type ReportOptions } from '../report/report.js';
import { runFailed, type RunResult } from '../report/results.js';
import type { PullFacts } from '../review/facts.js';
import { mergeOutcomes } from '../review/outcomes.js';
import { type Outcome, trustedRecord } from '../review/record.js';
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

/** What a plan's comment leaves free for the outcome of its apply. */
export const OUTCOME_ROOM = 6000;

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
  const record = trustedRecord(comment.stored);
  const outcomes = mergeOutcomes(record, result);
  if (outcomes.length === 0) return undefined;
  const dropped = comment.stored.kind === 'edited';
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
  const candidates = comments.filter(({ stored }) =>
    stored.kind === 'trusted' ? stored.record.root === result.root : stored.kind !== 'newer',
  );
  const showing = candidates.filter(({ stored }) =>
    trustedRecord(stored)?.targets.some(({ id, digest }) => ids.has(id) && digest),
  );
  return showing.length > 0 ? showing : candidates.slice(-1);
}

/** Adds an apply's outcome to the plan comments. `notice` names a run whose failure also gets a new comment. */
export async function publishOutcome(
  api: Api,
  pulls: readonly PullFacts[],
  result: RunResult,
  options: ReportOptions,
  notice: string | undefined,
): Promise<string | undefined> {
  let url: string | undefined;
  for (const { pull } of pulls) {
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
