import fs from 'node:fs';
import path from 'node:path';
import { findConfig } from '../config/root.js';
import { readFromDisk } from '../config/source.js';
import { isConfigurationFile, readModule, type TerraformModule, withLocalModules } from '../terraform/module.js';

export interface FoundTarget {
  readonly name: string;
  /** Relative to the module, with forward slashes. */
  readonly varFiles: readonly string[];
  readonly backendFile?: string;
}

export interface FoundModule {
  readonly module: TerraformModule;
  readonly targets: readonly FoundTarget[];
}

const SHARED_NAMES = ['common', 'shared', 'global', 'globals', 'base', 'defaults', 'secrets', 'secret'];
const BACKEND_WORD = /(^|[./_-])(backends?|backend-config|tfbackend)([./_-]|$)/;

function walk(directory: string, skip: (directory: string) => boolean): string[] {
  return fs
    .readdirSync(directory, { withFileTypes: true })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const full = path.join(directory, entry.name);
      if (!entry.isDirectory()) return [full];
      return /^(\.|node_modules$|terraform\.tfstate\.d$)/.test(entry.name) || skip(full) ? [] : walk(full, skip);
    });
}

function targetsOf(directory: string, withTerraform: ReadonlySet<string>): FoundTarget[] {
  const files = walk(directory, (inner) => withTerraform.has(inner)).map((file) =>
    path.relative(directory, file).replaceAll(path.sep, '/'),
  );
  const isBackend = (file: string): boolean =>
    BACKEND_WORD.test(file) && /\.(tfbackend|hcl|conf|config|tfvars)$/.test(file);
  const nameOf = (file: string): string => {
    const stem = path.posix.basename(file).replace(/\.tfvars(\.json)?$/, '');
    // envs/dev/terraform.tfvars is named by its directory.
    return /^(terraform|main|vars|variables)$/.test(stem) && file.includes('/')
      ? path.posix.basename(path.posix.dirname(file))
      : stem;
  };
  const varFiles = files.filter(
    (file) =>
      /\.tfvars(\.json)?$/.test(file) &&
      !/^terraform\.tfvars|\.auto\.tfvars|(^|\/)tests?\/|example|sample/.test(file) &&
      !isBackend(file),
  );
  const shared = varFiles.filter((file) => SHARED_NAMES.includes(nameOf(file)));
  const names = [...new Set(varFiles.filter((file) => !shared.includes(file)).map(nameOf))];
  if (names.length === 0) return [{ name: 'default', varFiles: shared }];
  return names.map((name) => ({
    name,
    varFiles: [...shared, ...varFiles.filter((file) => nameOf(file) === name)],
    backendFile: files.find(
      (file) => isBackend(file) && `.${file}.`.replace(/[/_-]/g, '.').includes(`.${name.replace(/[_-]/g, '.')}.`),
    ),
  }));
}

/** The Terraform root modules below `start` that no terrascript.yml covers, and the topmost projects that exist. */
export function discover(start: string): { modules: FoundModule[]; projects: string[] } {
  const projects: string[] = [];
  const files = walk(
    start,
    (directory) => findConfig(directory, readFromDisk) !== undefined && projects.push(directory) > 0,
  );
  const directories = new Set(
    files.filter((file) => isConfigurationFile(path.basename(file))).map((file) => path.dirname(file)),
  );
  const all = [...directories].map(readModule);
  const covered = projects
    .flatMap((project) => walk(project, () => false))
    .filter((file) => isConfigurationFile(path.basename(file)));
  const callers = [...all, ...[...new Set(covered.map((file) => path.dirname(file)))].map(readModule)];
  const called = new Set(
    callers.flatMap((module) =>
      withLocalModules(module)
        .slice(1)
        .map(({ directory }) => directory),
    ),
  );
  const inLibrary = (directory: string): boolean =>
    /(^|[\\/])(modules?|examples?|tests?)([\\/]|$)/.test(path.relative(start, directory));
  const roots = all.filter(({ directory, backend }) => backend ?? (!called.has(directory) && !inLibrary(directory)));
  return { modules: roots.map((module) => ({ module, targets: targetsOf(module.directory, directories) })), projects };
}
