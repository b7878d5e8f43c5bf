import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { schedule } from '../../src/engine/scheduler.js';

/** Tasks run until the test releases them. */
function start(specs, options) {
  const tasks = {};
  for (const [name, { after = [], turn }] of Object.entries(specs)) {
    tasks[name] = { name, turn, after: after.map((each) => tasks[each]) };
  }
  const running = new Map();
  const skipped = [];
  const done = schedule(Object.values(tasks), {
    keepGoing: false,
    ...options,
    run: ({ name }) => new Promise((resolve) => running.set(name, resolve)),
    skip: ({ name }, blocker) => skipped.push([name, blocker?.name]),
  });
  async function release(name, succeeded = true) {
    running.get(name)(succeeded);
    running.delete(name);
    await nextTurn();
    return [...running.keys()];
  }
  return { running, skipped, done, release };
}

test('fills its places in order, around dependencies and turns', async () => {
  const { running, release } = start(
    { a: { turn: 'x' }, b: { turn: 'x' }, c: { after: ['a'] }, d: {}, e: {} },
    { limit: 2 },
  );
  expect([...running.keys()]).toEqual(['a', 'd']);
  expect(await release('a')).toEqual(['d', 'b']);
  expect(await release('d')).toEqual(['b', 'c']);
});

test.each([
  [true, ['d'], []],
  [false, [], [['d', undefined]]],
])('after a failure with keepGoing %s', async (keepGoing, next, stopped) => {
  const { skipped, release } = start(
    { a: {}, b: { after: ['a'] }, c: { after: ['b'] }, d: {} },
    { limit: 1, keepGoing },
  );
  expect(await release('a', false)).toEqual(next);
  expect(skipped).toEqual([['b', 'a'], ['c', 'b'], ...stopped]);
});

test('a cancel starts nothing new, and waits for what runs', async () => {
  const controller = new AbortController();
  const { skipped, release, done } = start({ a: {}, b: {} }, { limit: 1, signal: controller.signal });
  controller.abort();
  expect(await Promise.race([done, nextTurn('waiting')])).toBe('waiting');
  await release('a');
  await done;
  expect(skipped).toEqual([['b', undefined]]);
});
