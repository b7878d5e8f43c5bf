import { createHash } from 'node:crypto';
import { decodeRecord, encodeRecord, NO_RECORD, type PlanRecord, type StoredRecord } from '../review/record.js';
import type { Api } from './api.js';

/** GitHub's limit, in UTF-16 units. */
export const BODY_LIMIT = 65_536;

export interface RestComment {
  readonly id: number;
  readonly node_id: string;
  readonly html_url: string;
  readonly body?: string;
  readonly user: { readonly login: string; readonly type?: string } | null;
}

/** A plan comment of ours: a marker line, a record line, an apply's outcome if there is one, and the report. */
export interface PlanComment {
  readonly id: number;
  readonly url: string;
  readonly marker: string;
  readonly stored: StoredRecord;
  readonly report: string;
}

const MARKER = /^<!-- terrascript-action comment [\w-]+ -->(?=\r?\n)/;
const [OUTCOME_START, OUTCOME_END] = [
  '<!-- terrascript-action outcome -->',
  '<!-- terrascript-action end of outcome -->',
];

export const shortHash = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 20);

export const markerFor = (key: string): string => `<!-- terrascript-action comment ${shortHash(key)} -->`;

/** The record's line is always written, so that nothing from the report can take its place. */
export const commentBody = (
  marker: string,
  record: PlanRecord | undefined,
  outcome: string | undefined,
  report: string,
): string =>
  `${marker}\n${record ? encodeRecord(record) : NO_RECORD}\n\n${outcome ? `${OUTCOME_START}\n\n${outcome}\n\n${OUTCOME_END}\n\n` : ''}${report}`;

interface CommentNode {
  readonly body: string;
  readonly lastEditedAt: string | null;
  readonly editor: { readonly login: string; readonly __typename: string } | null;
}

// The body comes with its editor in one answer, so that no edit can slip in between the two.
const EDITORS =
  'query($ids: [ID!]!) { nodes(ids: $ids) { ... on IssueComment { body lastEditedAt editor { login __typename } } } }';

/** Our comments on an issue or a pull request whose body passes `test`, over all pages. */
async function ownComments(api: Api, issue: number, test: (body: string) => boolean): Promise<RestComment[]> {
  const marked = (await api.list<RestComment>(`issues/${issue}/comments`)).filter(({ body }) => test(body ?? ''));
  const ours = await Promise.all(marked.map(({ user }) => api.isViewer(user)));
  return marked.filter((_, index) => ours[index]);
}

/** Our plan comments on a pull request, under every key. */
export async function planComments(api: Api, pull: number): Promise<PlanComment[]> {
  const listed = (await ownComments(api, pull, (body) => MARKER.test(body))).slice(-100);
  if (listed.length === 0) return [];
  const { nodes } = await api.graphql<{ nodes: (CommentNode | null)[] }>(EDITORS, {
    ids: listed.map((comment) => comment.node_id),
  });
  const comments: PlanComment[] = [];
  for (const [index, { id, html_url: url }] of listed.entries()) {
    const node = nodes[index];
    if (!node) continue;
    const { body, editor, lastEditedAt } = node;
    const [marker = '', line = '', ...lines] = body.split(/\r?\n/);
    const rest = lines.join('\n').trimStart();
    const end = rest.startsWith(OUTCOME_START) ? rest.indexOf(`\n${OUTCOME_END}\n`) : -1;
    const report = end < 0 ? rest : rest.slice(end + OUTCOME_END.length + 1).trimStart();
    // An editor whose account is gone is null too.
    const untouched = editor ? await api.isViewer({ login: editor.login, type: editor.__typename }) : !lastEditedAt;
    const stored: StoredRecord = untouched ? decodeRecord(line) : { kind: 'edited', why: 'was edited by someone else' };
    comments.push({ id, url, marker, report, stored });
  }
  return comments;
}

/** Adds a comment unless the same one of ours is already there. `body` must start with a marker that is its own. */
export function addComment(api: Api, issue: number, body: string): Promise<RestComment> {
  const [marker = body] = body.split('\n');
  return api.create(`issues/${issue}/comments`, { body }, async () =>
    (await ownComments(api, issue, (other) => other.startsWith(marker))).at(-1),
  );
}

export const editComment = (api: Api, id: number, body: string): Promise<RestComment> =>
  api.request('PATCH', `issues/comments/${id}`, { body });
