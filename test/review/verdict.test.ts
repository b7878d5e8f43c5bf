import { expect, test } from 'vitest';
import { judge } from '../../src/review/compare.js';

const part = (digest) => ({ address: 'x.a', action: 'update', digest, shape: 'update x.a' });
const plan = (digest, more = {}) => ({
  id: 'prod',
  root: '.',
  destroy: false,
  parts: { plain: [part(digest)] },
  ...more,
});

function pull(entry = {}, more = {}) {
  const targets = [{ id: 'prod', digest: 'whole', parts: ['shown'], shapes: ['update x.a'], ...entry }];
  const record = { head: 'last', root: '.', keyed: false, labels: [], targets, ...more };
  return { pull: { number: 7, head: 'last' }, records: [{ kind: 'trusted', record }] };
}
const halfway = { outcomes: [{ id: 'prod', word: 'failed halfway', halfway: true, state: 'left' }] };

test.each([
  ['the change that was shown', plan('shown'), pull()],
  ['another value, after a provisional plan', plan('other'), pull({ provisional: true })],
  ['another value, on the state that a failure left', plan('other', { stateVersion: 'left' }), pull({}, halfway)],
])('%s is reviewed', (_, fresh, facts) => {
  expect(judge(fresh, [facts])).toEqual({ kind: 'reviewed' });
});

test.each([
  [plan('other'), pull(), 'not the one that was reviewed'],
  [plan('other', { stateVersion: 'newer' }), pull({}, halfway), 'not the one that was reviewed'],
  [plan('shown'), pull({}, { head: 'older' }), 'an older commit than its last'],
  [plan('shown'), pull({}, { root: 'other' }), 'has no plan comment for this project'],
  [plan('shown'), pull({}, { keyed: true }), 'this run has none'],
  [plan('shown'), pull({ digest: undefined }), 'failed or was skipped'],
  [plan('shown'), pull({ id: 'dev' }), 'showed no changes for this target'],
  [plan('shown'), { ...pull(), rejected: true }, 'closed without being merged'],
  [plan('shown', { parts: undefined }), pull(), 'cannot save a plan'],
])('refusal %#', (fresh, facts, message) => {
  expect(judge(fresh, [facts])).toMatchObject({ kind: 'refused', why: { message: expect.stringContaining(message) } });
});
