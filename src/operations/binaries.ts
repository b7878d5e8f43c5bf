import path from 'node:path';
import { displayPath, fail, type Place, UserError } from '../core/problems.js';
import { uncaptured } from '../log/capture.js';
import { note, stopIfCancelled, type Task } from '../steps/task.js';
import { findBinary, versionOf } from '../terraform/binary.js';
import type { Constraint } from '../terraform/constraint.js';
import { requiredVersions, withLocalModules } from '../terraform/module.js';
import { findVersionFile, type Product } from '../terraform/version.js';
import type { Workdir } from './workdir.js';

export interface Binary {
  /** As the user knows it. */
  readonly name: string;
  readonly command: string;
}

interface Wish {
  readonly text: string;
  /** Who asks for it. */
  readonly source: string;
  readonly at?: Place;
}

const REQUIRED = 'required_version';

const productOf = (name: string): Product | undefined => (name === 'terraform' || name === 'tofu' ? name : undefined);

/** The binary's name, and the version that is wanted of it, if any. */
function wishOf(workdir: Workdir): { name: string; wish: Wish | undefined } {
  const { task, directory } = workdir;
  const { scope, run } = task;
  const named = workdir.namedBinary ?? scope.text(['terraform', 'terraformCommand']);
  const products = named === undefined ? (['terraform', 'tofu'] as const) : [productOf(named) ?? []].flat();
  const file = run.memo.once(['version file', directory, products], () => findVersionFile(directory, products));
  const name = named ?? file?.product ?? 'terraform';
  const stated = [
    { text: run.options.terraformVersion, source: 'terraform-version' },
    {
      text: scope.text(['terraform', 'version']),
      source: 'terraform.version',
      at: scope.raw(['terraform', 'version'])?.at,
    },
    { text: file?.text, source: displayPath(file?.file ?? '', run.repository) },
  ].find((each): each is Wish => Boolean(each.text));
  // tfenv's words for "whatever the configuration allows".
  if (stated && !/^(min-required|latest-allowed)$/.test(stated.text)) return { name, wish: stated };
  const required = productOf(name)
    ? withLocalModules(workdir.module).flatMap((module) => requiredVersions(module, name))
    : [];
  return {
    name,
    wish: required.length > 0 ? { text: [...new Set(required)].join(', '), source: REQUIRED } : undefined,
  };
}

/** Shows a download as it goes. A held log would show it only afterwards, so a parallel run gets a block for it. */
function withProgress<T>(
  task: Task,
  title: string,
  work: (onProgress: (share: number) => void) => Promise<T>,
): Promise<T> {
  const { output, serial, locks } = task.run;
  function run(say: (text: string) => unknown): Promise<T> {
    let shown = 0;
    return work((share) => {
      const quarter = Math.floor(share * 4);
      if (quarter > shown) say(`  ${(shown = quarter) * 25}%`);
    });
  }
  if (serial) return note(task, title).then(() => run((text) => note(task, text)));
  return uncaptured(() =>
    locks.inTurn('output', () => {
      output.open(title);
      return run((text) => output.write('note', `${text}\n`)).finally(() => output.close());
    }),
  );
}

async function obtain(
  task: Task,
  product: Product,
  constraint: Constraint | undefined,
  where: 'cache' | 'site' | 'either',
): Promise<string> {
  const { cachedBinary, cachedVersions, install, publishedVersions } = await import('../terraform/releases.js');
  const { env, signal, memo } = task.run;
  const allows = (version: string): boolean => constraint?.allows(version) ?? !version.includes('-');
  // What was there at the start, so that a target's version does not depend on which target came first.
  const cached = memo.once(['cached', product], () => cachedVersions(product, env));
  const published = (): Promise<string[]> =>
    memo.once(['published', product], () => publishedVersions(product, { env, signal }));
  const present = where === 'site' ? undefined : cached.find(allows);
  if (where === 'cache' && present === undefined) fail('none is in the cache');
  const version = present ?? constraint?.exact ?? (await published()).find(allows);
  if (version === undefined || !allows(version)) return fail('no release for this platform matches');
  if (cached.includes(version)) return cachedBinary(product, version, env);
  return memo.once(['install', product, version], () =>
    withProgress(task, `Downloading ${product} ${version}`, (onProgress) =>
      install(product, version, { env, signal, onProgress }),
    ),
  );
}

/** The Terraform for a step: the one on PATH where it is a wanted version, else a release that is. */
export async function binaryFor(workdir: Workdir, mayDownload: boolean = true): Promise<Binary> {
  const { task, directory } = workdir;
  const { run } = task;
  const { name, wish } = wishOf(workdir);
  if (run.options.dryRun) return { name, command: name };
  task.installed = undefined;
  const env = workdir.environment();
  const found = findBinary(name, env, directory);
  const newest = wish?.text === 'latest';
  const constraint =
    wish && !newest
      ? (await import('../terraform/constraint.js')).parseConstraint(wish.text, wish.source !== REQUIRED)
      : undefined;
  // Terraform has its own words for a required_version that it cannot read.
  if (wish && !newest && !constraint && wish.source !== REQUIRED) {
    fail(
      `${wish.source} is "${wish.text}", which is no version or constraint`,
      wish.at,
      'Write one such as 1.11.4, "~> 1.11" or latest.',
    );
  }
  if (found && !constraint && !newest) return { name, command: found };

  // A version manager's shim answers by the directory, but the same for the same wish.
  const present =
    found && (await run.memo.once(['version', found, wish?.text], () => versionOf(found, directory, env)));
  if (found && present && (constraint?.allows(present) || constraint?.allows(present.replace(/-.*/, '')))) {
    return { name, command: found };
  }
  const state = found
    ? `${name} on PATH is ${present ? `version ${present}` : 'of no known version'}`
    : `${name} was not found on PATH`;
  const wanted = wish ? `${wish.source} wants ${wish.text}; ${state}` : state;
  const product =
    productOf(name) ??
    fail(wanted, wish?.at, 'Only terraform and tofu can be installed. Check terraform.terraformCommand.');
  try {
    const command = await obtain(task, product, constraint, !mayDownload ? 'cache' : newest ? 'site' : 'either');
    task.installed = path.dirname(command);
    return { name, command };
  } catch (thrown) {
    stopIfCancelled(run);
    if (!(thrown instanceof UserError)) throw thrown;
    return fail(
      `${wanted}, and none could be installed: ${thrown.problems[0]?.message}`,
      wish?.at,
      'Put a suitable one on PATH, or check the version and TERRASCRIPT_MIRROR.',
    );
  }
}
