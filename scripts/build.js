// Compiles src/ once, and bundles each front into dist/.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { toJsonSchema } from '@valibot/to-json-schema';
import ncc from '@vercel/ncc';
import { minify } from 'terser';

const BUNDLES = {
  action: 'action/main.js',
  post: 'action/post.js',
  cli: 'cli/start.js',
  'cli/main': 'cli/main.js',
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

/** The CLI's start-up is mostly parsing, so its unused code is dropped. ASCII text takes half the memory to parse. */
const shrink = async (code) =>
  (
    await minify(code, {
      compress: { passes: 2 },
      keep_fnames: true,
      keep_classnames: true,
      format: { ascii_only: true, max_line_len: 2000 },
    })
  ).code;

for (const [name, entry] of Object.entries(BUNDLES)) {
  // Node starts CommonJS faster than an ES module.
  const isCli = name.startsWith('cli');
  const options = {
    cache: false,
    quiet: true,
    assetBuilds: false,
    target: 'es2022',
    license: 'licenses.txt',
    esm: !isCli,
  };
  const { code, assets } = await ncc(path.resolve('build', entry), options);
  const files = {
    'index.js': code,
    ...Object.fromEntries(Object.entries(assets).map(([file, { source }]) => [file, source.toString()])),
  };
  if (name === 'cli') files['package.json'] = '{ "type": "commonjs" }\n';
  for (const [file, text] of Object.entries(files).filter(([, content]) => content !== '')) {
    const content = name === 'cli/main' && file.endsWith('.js') ? await shrink(text) : text;
    write(`dist/${name}/${file}`, content, name === 'cli' && file === 'index.js' ? 0o755 : 0o644);
  }
}

// src/cli/start.ts names its cache by this.
const hash = createHash('sha256').update(fs.readFileSync('dist/cli/main/index.js')).digest('hex');
fs.appendFileSync('dist/cli/main/index.js', `\n// ${hash.slice(0, 16)}\n`);

copyTypes('index.d.ts');
const { FILE_SCHEMA } = await import('../build/config/schema.js');
write(
  'dist/terrascript.schema.json',
  `${JSON.stringify({ title: 'terrascript.yml', ...toJsonSchema(FILE_SCHEMA) })}\n`,
);
