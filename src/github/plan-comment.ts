import { renderReport, type ReportOptions } from '../report/report.js';
import type { RunResult } from '../report/results.js';
import type { Pull } from '../review/facts.js';
import { LABELS, labelsFor, makeRecord, trustedRecord } from '../review/record.js';
import { type Api, ApiError, explainApiError } from './api.js';
import { addComment, BODY_LIMIT, commentBody, editComment, markerFor, planComments } from './comments.js';
import { OUTCOME_ROOM } from './outcome.js';

export interface Published {
  readonly url?: string;
  readonly previous?: ReportOptions['previous'];
  readonly warning?: string;
  /** Why nothing was written, where that is as it should be. */
  readonly skipped?: string;
}

const currentHead = async (api: Api, pull: number): Promise<string> =>
  (await api.request<{ head: { sha: string } }>('GET', `pulls/${pull}`)).head.sha;

async function syncLabels(api: Api, pull: number, wanted: readonly string[]): Promise<void> {
  const present = (await api.list<{ name: string }>(`issues/${pull}/labels`)).map(({ name }) => name);
  const missing = [...new Set(wanted)].filter((name) => !present.includes(name));
  if (missing.length > 0) await api.request('POST', `issues/${pull}/labels`, { labels: missing });
  for (const name of Object.values(LABELS).filter((label) => present.includes(label) && !wanted.includes(label))) {
    await api.request('DELETE', `issues/${pull}/labels/${encodeURIComponent(name)}`).catch((thrown: unknown) => {
      if (!(thrown instanceof ApiError && thrown.status === 404)) throw thrown;
    });
  }
}

/** Keeps the one comment for a run's key, and the labels. It never throws: trouble with GitHub is one warning. */
export async function publishPlan(
  api: Api,
  pull: Pull,
  result: RunResult,
  wants: { comment: boolean; labels: boolean },
  options: ReportOptions,
): Promise<Published> {
  const marker = markerFor(result.key ?? '');
  let published: Published = {};
  let step = wants.comment ? 'the comment' : 'the labels';
  try {
    const comments = await planComments(api, pull.number);
    const own = comments.findLast((comment) => comment.marker === marker);
    const last = trustedRecord(own?.stored);
    const mayBeOutdated = wants.labels || (own !== undefined && last?.head !== pull.head);
    if (mayBeOutdated && (await currentHead(api, pull.number)) !== pull.head) {
      return { url: own?.url, skipped: 'the pull request has a newer commit' };
    }

    const previous = last && !last.incomplete ? new Map(last.targets.map(({ id, digest }) => [id, digest])) : undefined;
    published = { previous };
    const nothingToSay = !own && result.targets.length === 0 && !result.errors && !result.removedTargets;
    if (wants.comment && !nothingToSay) {
      const record = makeRecord(result, pull.head);
      const limit = BODY_LIMIT - OUTCOME_ROOM - commentBody(marker, record, undefined, '').length;
      const body = commentBody(
        marker,
        record,
        undefined,
        renderReport(result, { ...options, previous, limit, rest: 'summary' }),
      );
      const create = (): ReturnType<typeof addComment> => addComment(api, pull.number, body);
      const gone = (thrown: unknown): ReturnType<typeof create> => {
        if (thrown instanceof ApiError && thrown.status === 404) return create();
        throw thrown;
      };
      published = { previous, url: (await (own ? editComment(api, own.id, body).catch(gone) : create())).html_url };
    }
    step = 'the labels';
    // Another comment's plan keeps its labels true too.
    const others = comments
      .filter((comment) => comment.marker !== marker)
      .flatMap((comment) => trustedRecord(comment.stored) ?? []);
    if (wants.labels) {
      await syncLabels(api, pull.number, [
        ...labelsFor(result),
        ...others.flatMap(({ head, labels }) => (head === pull.head ? labels : [])),
      ]);
    }
    return published;
  } catch (thrown) {
    const permission =
      step === 'the labels' ? 'pull-requests: write`, and to create a label `issues: write' : 'pull-requests: write';
    return {
      ...published,
      warning: `${step} could not be written: ${explainApiError(thrown, permission)}. The job summary has the report.`,
    };
  }
}
