#!/usr/bin/env node
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import vm from 'node:vm';
import { cacheDirectory } from '../process/cache-directory.js';

// Runs the CLI's bundle with V8's compiled code from the last run, which saves a quarter of a short run's time. Node 20
// has no cache of its own for this. Without a usable cache it only takes longer. This file is bundled as CommonJS.

const bundle = path.join(__dirname, 'main', 'index.js');
const source = fs.readFileSync(bundle, 'utf8');
// V8 checks only the source's length, so the name holds the hash that the build leaves on the last line.
const name = [source.slice(-17, -1), process.version, process.arch].join('-');

function readCache(): Buffer | undefined {
  try {
    const file = path.join(cacheDirectory(process.env), 'code', name);
    // It is code, so another user's, as under sudo, is not run.
    return fs.statSync(file).uid === (process.getuid?.() ?? 0) ? fs.readFileSync(file) : undefined;
  } catch {
    return undefined;
  }
}

const cachedData = readCache();
const script = new vm.Script(`(function (module, require, __dirname) {${source}})`, { filename: bundle, cachedData });

function writeCache(): void {
  try {
    const directory = path.join(cacheDirectory(process.env), 'code');
    fs.mkdirSync(directory, { recursive: true, mode: 0o700 });
    const partial = path.join(directory, `${name}.${process.pid}`);
    fs.writeFileSync(partial, script.createCachedData());
    fs.renameSync(partial, path.join(directory, name));
  } catch {
    // A read-only home only costs the time.
  }
}

// At the end, when the functions that a run needs have been compiled.
if (!cachedData || script.cachedDataRejected) process.once('exit', writeCache);
const run = script.runInThisContext() as (module: object, require: NodeJS.Require, directory: string) => void;
run({ exports: {} }, createRequire(bundle), path.dirname(bundle));
