import { expect, test } from 'vitest';
import { play } from './history.js';
import { PureDriver } from './pure-driver.js';

const FIRST = Number(process.env.TEST_SEED ?? 1);
const HISTORIES = Number(process.env.TEST_HISTORIES ?? 3000);

test(`the three promises hold through ${HISTORIES} histories of a team`, async () => {
  const seen = new Set();
  for (let seed = FIRST; seed < FIRST + HISTORIES; seed++) {
    for (const [word] of (await play(seed, new PureDriver())).join().matchAll(/(?<="(apply|standing)":")[\w-]+/g)) {
      seen.add(word);
    }
  }
  expect([...seen].sort()).toEqual([
    'applied',
    'caught-up',
    'held',
    'other',
    'own',
    'partial',
    'refused',
    'superseded',
  ]);
});
