import fs from 'node:fs';
import { itemsOf, type Node } from '../config/node.js';
import type { Scope } from '../config/scope.js';
import { PLUGIN_HOOKS } from '../config/user-code.js';
import { StepFailure } from './failure.js';
import { callFunction, pluginsOf } from './functions.js';
import { runStep } from './interpreter.js';
import { readStep } from './syntax.js';
import { type Site, siteOf, type Task } from './task.js';

/** The steps of a hook under both its spellings: `beforeTarget`, then `beforeEachTarget`. */
export function stepsOfHook(scope: Scope, name: string): Node[] {
  const spellings = /^(before|after)(Subproject|Target|Terraform)/.test(name)
    ? [name, name.replace(/^(before|after)/, '$1Each')]
    : [name];
  return spellings.flatMap((spelling) => itemsOf(scope.raw(['hooks', spelling])));
}

/** Whether running the hook would do anything. */
export const hookExists = (scope: Scope, name: string): boolean =>
  stepsOfHook(scope, name).length > 0 ||
  (PLUGIN_HOOKS.some((hook) => hook === name) && scope.raw(['plugins']) !== undefined);

/** Runs a hook: plugins first on the way in, and last on the way out. `only` picks among its steps and plugins. */
export async function runHook(task: Task, name: string, only: (node: Node) => boolean = () => true): Promise<void> {
  if (!hookExists(task.scope, name)) return;
  if (task.notesFile === undefined && task.scope.target) {
    task.scope.provided.TERRASCRIPT_NOTES = task.notesFile = task.run.files.write('.notes.md', '');
  }
  const site: Site = { ...siteOf(task), inHook: true };
  const hook = PLUGIN_HOOKS.find((each) => each === name);
  const plugins = (hook ? await pluginsOf(task, only) : []).flatMap(({ name: plugin, plugin: members }) => {
    const member = hook && members[hook];
    return member ? [(): Promise<unknown> => callFunction(site, `the plugin ${plugin}`, member)] : [];
  });
  const steps = stepsOfHook(task.scope, name)
    .filter(only)
    .map((node) => (): Promise<unknown> => runStep(readStep(node), site));
  try {
    for (const work of name.startsWith('before') ? [...plugins, ...steps] : [...steps, ...plugins.reverse()]) {
      await work();
    }
  } catch (thrown) {
    if (!(thrown instanceof StepFailure)) throw thrown;
    throw new StepFailure({ ...thrown.failure, message: `in the ${name} hook, ${thrown.failure.message}` });
  }
}

/** Runs `work` inside the hooks of each subject, outermost first. The `after` hooks run on success only. */
export async function around<T>(site: Site, subjects: readonly string[], work: () => Promise<T>): Promise<T> {
  if (site.inHook) return work();
  const { scope } = site.task;
  const any = (): boolean => (scope.raw(['hooks']) ?? scope.raw(['plugins'])) !== undefined;
  if (any()) for (const subject of subjects) await runHook(site.task, `before${subject}`);
  const result = await work();
  if (any()) for (const subject of subjects.toReversed()) await runHook(site.task, `after${subject}`);
  return result;
}

const MAX_NOTES = 100_000;

/** What hooks appended to `TERRASCRIPT_NOTES`, cut at a line's end so that no secret is cut in two. */
export function readNotes({ notesFile }: Task): string | undefined {
  const text = notesFile !== undefined && fs.existsSync(notesFile) ? fs.readFileSync(notesFile, 'utf8').trim() : '';
  return (
    (text.length > MAX_NOTES ? `${text.slice(0, text.lastIndexOf('\n', MAX_NOTES) + 1)}\n… cut` : text) || undefined
  );
}
