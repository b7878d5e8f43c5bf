import path from 'node:path';
import { Minimatch } from 'minimatch';
import { loadProjectFrom, RC_FILE } from '../config/load.js';
import { displayPath, UserError } from '../config/problems.js';
import { lineage, NULL_TARGET, type Project, projectsIn, rootOf, type Target, targetsIn } from '../config/project.js';
import { upwards } from '../config/root.js';
import type { Environment } from '../config/scope.js';
import { Dependencies } from './dependencies.js';
import { type Difference, isConfigFile } from './difference.js';
import { type Inputs, inputsReader } from './inputs.js';
import { ifResolvable } from './inspection.js';
import { matchTargets } from './paths.js';
import { differingSetting } from './resolved-settings.js';

export interface Changed {
  /** Why each affected target is affected, by id. */
  readonly reasons: ReadonlyMap<string, string>;
  /** Ids that the base had and the head lacks. */
  readonly removed: readonly string[];
}

const LOADED_BY_ITSELF = /^terraform\.tfvars|\.auto\.tfvars/;

/** The changed files, arranged so that a target's questions cost no pass over all of them. */
class ChangedFiles {
  readonly #files: ReadonlySet<string>;
  readonly #below = new Map<string, string[]>();
  readonly #matches = new Map<string, string | undefined>();

  constructor(files: readonly string[]) {
    this.#files = new Set(files);
    for (const file of files.filter((each) => !isConfigFile(each))) {
      for (const directory of upwards(file)) {
        const list = this.#below.get(directory);
        if (list) list.push(file);
        else this.#below.set(directory, [file]);
      }
    }
  }

  has(file: string): boolean {
    return this.#files.has(file);
  }

  /** What changed at or below `place`, or around it: git shows a submodule or a link as one file. */
  at(place: string): readonly string[] {
    return this.#below.get(place) ?? [...upwards(place)].filter((above) => this.#files.has(above));
  }

  matching(glob: string, from: string): string | undefined {
    const key = `${from}\0${glob}`;
    if (!this.#matches.has(key)) {
      // The leading `..` and `.` of the glob move its directory.
      const [, up = '', rest = ''] = /^((?:\.\.?\/)*)(.*?)\/?$/s.exec(glob) ?? [];
      const base = path.resolve(from, up);
      const patterns = [rest, `${rest}/**`].map(
        (pattern) => new Minimatch(pattern.replace(/^\//, '') || '**', { dot: true, nonegate: true }),
      );
      this.#matches.set(
        key,
        this.at(base).find((file) => patterns.some((pattern) => pattern.match(displayPath(file, base)))),
      );
    }
    return this.#matches.get(key);
  }
}

/** The base commit's tree, or why it cannot be had. */
async function loadBase(root: Project, { readBase, files, commit }: Difference): Promise<Project | string> {
  if (files.includes(path.join(root.directory, RC_FILE)))
    return `${RC_FILE} changed, and its old version cannot be run`;
  if (!files.some(isConfigFile)) return root;
  try {
    return rootOf(await loadProjectFrom(root.directory, readBase));
  } catch (thrown) {
    if (!(thrown instanceof UserError)) throw thrown;
    return `the config of ${commit.slice(0, 7)} is missing or cannot be read`;
  }
}

/** Which targets of the whole tree a difference affects, or why that cannot be known. `paths` limits the removed ones. */
export async function findChanged(
  project: Project,
  paths: readonly string[],
  candidates: readonly Target[],
  difference: Difference,
  env: Environment,
): Promise<Changed | string> {
  const root = rootOf(project);
  const base = await loadBase(root, difference);
  if (typeof base === 'string') return base;
  const changed = new ChangedFiles(difference.files);
  const name = (file: string): string => displayPath(file, difference.repository);
  const before = new Map(targetsIn(base).map((target) => [target.id, target]));
  const all = targetsIn(root);
  const projectDirectories = new Set([...projectsIn(root), ...projectsIn(base)].map(({ directory }) => directory));
  const gone = new Set(before.keys());
  for (const { id } of all) gone.delete(id);

  const read = inputsReader(env);
  const inputs = new Map<Target, Inputs | undefined>();
  const formerly = [...before.values()].filter(({ id }) => gone.has(id));
  for (const target of [...all, ...formerly, ...candidates.filter((each) => each.name === NULL_TARGET)])
    inputs.set(target, await read(target));
  const someonesSettings = new Set([...inputs.values()].flatMap((each) => each?.settingsFiles ?? []));

  const ownFiles = new Map<string, string | undefined>();
  function changedIn(directory: string): string | undefined {
    const isOwn = (file: string): boolean => {
      const between = [...upwards(path.dirname(file))].filter((above) => above.length > directory.length);
      const loaded = between.length === 0 && LOADED_BY_ITSELF.test(path.basename(file));
      return loaded || (!someonesSettings.has(file) && !between.some((above) => projectDirectories.has(above)));
    };
    if (!ownFiles.has(directory)) ownFiles.set(directory, changed.at(directory).find(isOwn));
    return ownFiles.get(directory);
  }

  function ownReason(target: Target): string | undefined {
    const old = before.get(target.id);
    const files = inputs.get(target);
    if (!old && target.name !== NULL_TARGET) return 'it is new';
    if (old && old.project.directory !== target.project.directory) return 'its directory moved';
    if (!files) return difference.files.length > 0 ? 'its files cannot be known without running it' : undefined;
    const file =
      [...files.settingsFiles, ...files.otherFiles].map((each) => changed.at(each)[0]).find(Boolean) ??
      changedIn(files.directory) ??
      files.modules.map((module) => changed.at(module)[0]).find(Boolean) ??
      files.watch.map(({ glob, from }) => changed.matching(glob, from)).find(Boolean);
    if (file) return `${name(file)} changed`;
    const edited = [...lineage(target.project), ...(old ? lineage(old.project) : [])].find((each) =>
      changed.has(each.file),
    );
    if (!edited) return undefined;
    const setting = old ? differingSetting(old, target, env) : 'its settings';
    return setting && `${setting} changed in its config`;
  }

  const dependencies = new Dependencies(root);
  const involved = new Set(candidates);
  for (const target of involved) for (const dependency of dependencies.of(target)) involved.add(dependency.target);
  const reasons = new Map<string, string>();
  for (const target of dependencies.order([...involved])) {
    const upstream = dependencies.of(target).find((dependency) => reasons.has(dependency.target.id));
    const reason = ownReason(target) ?? (upstream && `it depends on ${upstream.target.id}`);
    if (reason) reasons.set(target.id, reason);
  }

  const start = projectsIn(base).find(({ id }) => id === project.id);
  const matched = (some: readonly string[]): Target[] =>
    (gone.size > 0 && start && ifResolvable(() => matchTargets(start, some))) || [];
  const [exclusions, wanted] = [paths.filter((each) => /^!./.test(each)), paths.filter((each) => !/^!./.test(each))];
  const spared = new Set(exclusions.flatMap((each) => matched([each.slice(1)])));
  const removed = (wanted.length > 0 ? wanted : ['*'])
    .flatMap((each) => matched([each]))
    .filter((target) => gone.has(target.id) && !spared.has(target));
  return { reasons, removed: [...new Set(removed.map(({ id }) => id))] };
}
