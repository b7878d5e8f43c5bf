import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export default function setup() {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'ts-test-')));
  process.env.TEST_SCRATCH = scratch;
  return () => fs.rmSync(scratch, { recursive: true, force: true });
}
