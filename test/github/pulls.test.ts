import { expect, test } from 'vitest';
import { Reviews } from '../../src/github/pulls.js';

test('targets that wait for a late link at the same time share one wait', async () => {
  const waits = [];
  const reviews = new Reviews(
    { list: async () => [], wait: async (seconds) => waits.push(seconds) },
    { commits: ['a'] },
  );
  await Promise.all([reviews.lookAgain(), reviews.lookAgain(), reviews.lookAgain()]);
  await reviews.lookAgain();
  expect(waits).toEqual([1, 2]);
});
