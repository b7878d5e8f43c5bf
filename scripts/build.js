// Compiles src/ once, and bundles each front into dist/.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { toJsonSchema } from '@valibot/to-json-schema';
import ncc from '@vercel/ncc';

const BUNDLES = {
  action: 'action/main.js',
  post: 'action/post.js',
  cli: 'cli/main.js',
  library: 'index.js',
};

function write(file, content, mode) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content, { mode });
}

/** Copies a declaration file and those that it imports, so that no type of a bundled package leaks out. */
function copyTypes(name, copied = new Set()) {
  if (copied.has(name)) return;
  copied.add(name);
  const text = fs.readFileSync(path.join('build/types', name), 'utf8');
  write(path.join('dist/types', name), text);
  for (const [, imported] of text.matchAll(/(?:from |import\()['"](\.[^'"]+)\.js['"]/g)) {
    copyTypes(path.join(path.dirname(name), `${imported}.d.ts`), copied);
  }
}

fs.rmSync('build', { recursive: true, force: true });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
fs.rmSync('dist', { recursive: true, force: true });

for (const [name, entry] of Object.entries(BUNDLES)) {
  const options = { cache: false, quiet: true, assetBuilds: false, target: 'es2022', license: 'licenses.txt' };
  const { code, assets } = await ncc(path.resolve('build', entry), options);
  write(`dist/${name}/index.js`, code, name === 'cli' ? 0o755 : 0o644);
  for (const [file, { source }] of Object.entries(assets)) {
    if (source.length > 0) write(`dist/${name}/${file}`, source, 0o644);
  }
}

copyTypes('index.d.ts');
const { FILE_SCHEMA } = await import('../build/config/schema.js');
write(
  'dist/terrascript.schema.json',
  `${JSON.stringify({ title: 'terrascript.yml', ...toJsonSchema(FILE_SCHEMA) })}\n`,
);
