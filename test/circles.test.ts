import path from 'node:path';
import { expect, test } from 'vitest';
import { start } from './support/process.js';
import { Repository, ROOT } from './support/repository.js';

// The tool passes over TypeScript files in silence where it does not support the compiler's version.
test.each([
  ['types', "import type { A } from './a.js';\nexport type B = A[];"],
  ['a lazy import', "export type B = string;\nexport const load = () => import('./a.js');"],
])("the lint's check for circles finds one made of %s", async (_, text) => {
  const { dir } = new Repository({
    'src/a.ts': "import type { B } from './b.js';\nexport type A = B[];",
    'src/b.ts': text,
  });
  const args = ['--config', path.join(ROOT, '.dependency-cruiser.json'), 'src'];
  const run = await start(path.join(ROOT, 'node_modules/.bin/depcruise'), args, { cwd: dir });
  expect(run).toMatchObject({ code: 1, stdout: expect.stringContaining('no-circles') });
});
