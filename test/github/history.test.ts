import { expect, test } from 'vitest';
import { Pulls } from '../../src/github/history.js';

test('targets that wait for a late link at the same time share one wait', async () => {
  const waits = [];
  const pulls = new Pulls({ list: async () => [], wait: async (seconds) => waits.push(seconds) }, { commits: ['a'] });
  await Promise.all([pulls.lookAgain(), pulls.lookAgain(), pulls.lookAgain()]);
  await pulls.lookAgain();
  expect(waits).toEqual([1, 2]);
});
