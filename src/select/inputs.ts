import fs from 'node:fs';
import path from 'node:path';
import { findModule } from '../config/modules.js';
import { child, scalarsOf } from '../config/node.js';
import { ownPlugins } from '../config/plugins.js';
import type { Target } from '../config/project.js';
import { realDirectory, upwards } from '../config/root.js';
import type { Environment } from '../config/scope.js';
import { splitWords } from '../config/words.js';
import { readModule, readText, type TerraformModule, withLocalModules } from '../terraform/module.js';
import { VERSION_FILES } from '../terraform/version.js';
import { ifResolvable, inspectionScope } from './inspection.js';

/** The files that a target's plan is made from. Paths are absolute. */
export interface Inputs {
  readonly directory: string;
  /** The directories of its local modules, and what links in them or in its own lead to. */
  readonly modules: readonly string[];
  /** Its var files and backend files. */
  readonly settingsFiles: readonly string[];
  /** Version files, JavaScript, and scripts that its steps name. */
  readonly otherFiles: readonly string[];
  /** Each with the directory that it is relative to. */
  readonly watch: readonly { readonly glob: string; readonly from: string }[];
}

const PACKAGE_FILES = ['package.json', 'package-lock.json', 'yarn.lock', 'pnpm-lock.yaml'];
const RELATIVE_IMPORT = /(?:from|import|require)\s*\(?\s*['"](\.{1,2}\/[^'"]+)['"]/g;

function cached<T>(make: (key: string) => T): (key: string) => T {
  const values = new Map<string, T>();
  return (key) => {
    if (!values.has(key)) values.set(key, make(key));
    return values.get(key) as T;
  };
}

function linksIn(directory: string): string[] {
  const entries =
    fs.existsSync(directory) && fs.statSync(directory).isDirectory()
      ? fs.readdirSync(directory, { withFileTypes: true })
      : [];
  return entries
    .filter((entry) => entry.isSymbolicLink())
    .map(({ name }) => path.join(directory, name))
    .flatMap((link) => [path.resolve(directory, fs.readlinkSync(link)), realDirectory(link)]);
}

/** A JavaScript module, the files that it imports by relative path, and what pins the packages among them. */
async function codeFiles(specifier: string, from: string): Promise<string[]> {
  const main = await findModule(specifier, from);
  const named = path.resolve(path.dirname(from), specifier);
  if (!main || !path.isAbsolute(main) || main.includes('node_modules')) {
    return [
      named,
      ...[...upwards(path.dirname(from))].flatMap((above) => PACKAGE_FILES.map((name) => path.join(above, name))),
    ];
  }
  const files = new Set([main]);
  for (const file of files) {
    for (const [, imported = ''] of (readText(file) ?? '').matchAll(RELATIVE_IMPORT)) {
      files.add((await findModule(imported, file)) ?? path.resolve(path.dirname(file), imported));
    }
  }
  return [named, ...files];
}

/** Reads each directory and each script once, however many targets share it. */
export function inputsReader(env: Environment): (target: Target) => Promise<Inputs | undefined> {
  const moduleAt = cached<TerraformModule>(readModule);
  const modulesOf = cached((directory) => {
    const all = withLocalModules(moduleAt(directory), moduleAt).map((module) => module.directory);
    return [...new Set([...all.slice(1), ...all.map(realDirectory), ...all.flatMap(linksIn)])].filter(
      (each) => each !== directory,
    );
  });
  const versionFilesOf = cached((directory) =>
    VERSION_FILES.flatMap((name) => {
      const candidates = [...upwards(directory)].map((above) => path.join(above, name));
      const nearest = candidates.findIndex((file) => fs.existsSync(file));
      return nearest < 0 ? candidates : candidates.slice(0, nearest + 1);
    }),
  );
  const code = cached((key) => codeFiles(...(JSON.parse(key) as [string, string])));
  const pathsIn = cached((step) =>
    splitWords(step)
      .words.map((word) => word.map(({ text }) => text).join(''))
      .filter((word) => /^(-[\w-]+=)?\.\.\//.test(word)),
  );

  return async (target) => {
    const scope = inspectionScope(target, env);
    const known = ifResolvable(() => ({
      directory: scope.directory,
      files: ['tfVarsFiles', 'backendConfigFile'].flatMap((key) => scope.texts(['terraform', key])),
      watch: [...scalarsOf(scope.node(['watch']))].flatMap((item) =>
        [...scalarsOf(scope.resolve(item))].map(({ text }) => ({
          glob: text,
          from: path.dirname(item.at?.source.file ?? target.project.file),
        })),
      ),
    }));
    if (!known) return undefined;
    const { directory, files, watch } = known;
    const scripts = [...scalarsOf(child(target.spec, 'modules')), ...ownPlugins(target.spec)];
    const javascript = await Promise.all(
      scripts.map(({ text, at }) => code(JSON.stringify([text, at?.source.file ?? target.project.file]))),
    );
    const named = ['hooks', 'actions'].flatMap((key) =>
      [...scalarsOf(child(target.spec, key))].flatMap(({ text }) => pathsIn(text)),
    );
    return {
      directory,
      modules: modulesOf(directory),
      settingsFiles: files.map((file) => path.resolve(directory, file)).flatMap((file) => [file, realDirectory(file)]),
      otherFiles: [
        ...versionFilesOf(directory),
        ...javascript.flat(),
        ...named.map((word) => path.resolve(directory, word.replace(/^-[\w-]+=/, ''))),
      ],
      watch,
    };
  };
}
