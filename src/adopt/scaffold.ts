import fs from 'node:fs';
import path from 'node:path';
import { stringify } from 'yaml';
import { joinId } from '../config/project.js';
import { findConfig, realDirectory } from '../config/root.js';
import { readFromDisk } from '../config/source.js';
import { displayPath, fail } from '../core/problems.js';
import { declaredBackend, stateLocation } from '../terraform/state-location.js';
import { discover, type FoundModule, type FoundTarget } from './discover.js';

interface Settings {
  readonly tfVarsFiles?: readonly string[];
  readonly backendConfigFile?: string;
  readonly backendConfig?: Readonly<Record<string, string>>;
  readonly workspace?: string;
}

/** Several targets of one directory need a state each: by their own backend file, or else by a workspace. */
function settingsFor({ module, targets }: FoundModule, { name, varFiles, backendFile }: FoundTarget): Settings {
  const tfVarsFiles = varFiles.length > 0 ? varFiles : undefined;
  const { type, settings = {} } = module.backend ?? {};
  if (backendFile && type) return { tfVarsFiles, backendConfigFile: backendFile };
  if (targets.length === 1 && !fs.existsSync(path.join(module.directory, 'terraform.tfstate.d', name))) {
    return { tfVarsFiles };
  }
  if (type !== 'http') return { tfVarsFiles, workspace: name };
  // The http backend has no workspaces.
  const { address = '${TF_HTTP_ADDRESS}' } = settings;
  const own = (url: string): string =>
    url.startsWith(address) ? `${address}-${name}${url.slice(address.length)}` : `${url}-${name}`;
  const locks = Object.entries(settings).filter(([key]) => key.endsWith('lock_address'));
  return {
    tfVarsFiles,
    backendConfig: Object.fromEntries([['address', address], ...locks].map(([key = '', url = '']) => [key, own(url)])),
  };
}

const usable = (name: string): string => name.replace(/^[!=\s]+|[/,{}\s]+/g, '-');
const yaml = (value: unknown): string => stringify(value, { nullStr: '', lineWidth: 0, aliasDuplicateObjects: false });

/** `isolate` is for a subproject whose parent has targets too, and would hand their settings down. */
function targetsText(found: FoundModule, isolate: boolean): string {
  const entries = found.targets.map((target) => {
    const terraform = settingsFor(found, target);
    return [usable(target.name), isolate || Object.values(terraform).some(Boolean) ? { terraform } : null];
  });
  const text = yaml({ targets: Object.fromEntries(entries) as unknown });
  return isolate ? text.replace(/^ {4}terraform:/gm, '$& !override') : text;
}

function stateLines(found: FoundModule, key: string): string[] {
  const { module, targets } = found;
  const locations = targets.map((target) => {
    const settings = settingsFor(found, target);
    const where = stateLocation(declaredBackend(module, settings), settings.workspace ?? 'default', {
      directory: module.directory,
      env: process.env,
    });
    const address = settings.backendConfig && ', at an address that ends in its name';
    return {
      ...where,
      line: `  ${joinId(key, usable(target.name))}: ${where.description}${address ?? ''}${module.backend && module.backend.type !== 'local' ? '' : `, in ${displayPath(module.directory)}`}`,
      split: settings.workspace ?? address,
    };
  });
  const old = stateLocation(module.backend, 'default', { directory: module.directory, env: process.env });
  const orphaned =
    locations.some(({ split }) => split) && (module.backend?.type !== undefined || fs.existsSync(old.key));
  const caution = `    Note: no target here uses ${old.description}. If resources are in that state, point a target at it before you apply.`;
  return [...locations.map(({ line }) => line), ...(orphaned ? [caution] : [])];
}

/** Writes a terrascript.yml for each Terraform root module that lacks one, and says what it did. */
export function scaffold(directory: string): string {
  const start = realDirectory(path.resolve(directory));
  if (!fs.existsSync(start)) fail(`the directory ${start} does not exist`);
  const existing = findConfig(start, readFromDisk);
  const found = discover(start);
  const own = found.modules.find(({ module }) => module.directory === start);
  const below = found.modules.filter((each) => each !== own);
  if (existing && below.length === 0) {
    return `Nothing to write: ${displayPath(existing.file)} exists, and no root module lacks a terrascript.yml.\n`;
  }
  if (found.modules.length + found.projects.length === 0) {
    fail(`no Terraform root module was found in ${start}`, undefined, 'Start where your .tf files are, or above them.');
  }

  const places = [...below.map(({ module }) => module.directory), ...found.projects]
    .map((place) => displayPath(place, start))
    .sort();
  const keys = new Map<string, string>();
  for (const place of places) {
    const short = path.posix.basename(place);
    const key = usable(places.filter((other) => path.posix.basename(other) === short).length > 1 ? place : short);
    keys.set(place, [...keys.values()].includes(key) ? `${key}-${keys.size}` : key);
  }
  const listing = (some: readonly string[]): string =>
    some.length > 0
      ? yaml({ subprojects: Object.fromEntries(some.map((place) => [keys.get(place), place])) as unknown })
      : '';
  const files = below.map((each) => ({ directory: each.module.directory, text: targetsText(each, own !== undefined) }));
  if (!existing) {
    files.unshift({
      directory: start,
      text: [listing(places), own ? targetsText(own, false) : ''].filter(Boolean).join('\n'),
    });
  }
  for (const file of files) fs.writeFileSync(path.join(file.directory, 'terrascript.yml'), file.text, { flag: 'wx' });

  const written = [...(own && !existing ? [own] : []), ...below];
  const keyOf = ({ module }: FoundModule): string => keys.get(displayPath(module.directory, start)) ?? '';
  const added = below.map(({ module }) => displayPath(module.directory, start));
  return [
    ...files.map((file) => `Wrote ${displayPath(path.join(file.directory, 'terrascript.yml'))}`),
    ...(existing ? ['', `${displayPath(existing.file)} is left as it is. Add to it:`, listing(added).trimEnd()] : []),
    ...(written.length > 0
      ? ['', 'Each target will use this state:', ...written.flatMap((each) => stateLines(each, keyOf(each)))]
      : []),
    '',
    "Next: terrascript '*' plan. A plan that would create what already exists is looking at the wrong state.",
    '',
  ].join('\n');
}
