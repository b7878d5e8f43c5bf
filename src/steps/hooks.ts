import fs from 'node:fs';
import { child, entriesOf, itemsOf, type Node } from '../config/node.js';
import type { Scope } from '../config/scope.js';
import { PLUGIN_HOOKS } from '../config/user-code.js';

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

const MAX_NOTES = 100_000;

/** What hooks appended to `TERRASCRIPT_NOTES`, cut at a line's end so that no secret is cut in two. */
export function readNotes(notesFile: string | undefined): string | undefined {
  const text = notesFile !== undefined && fs.existsSync(notesFile) ? fs.readFileSync(notesFile, 'utf8').trim() : '';
  return (
    (text.length > MAX_NOTES ? `${text.slice(0, text.lastIndexOf('\n', MAX_NOTES) + 1)}\n… cut` : text) || undefined
  );
}

export const hookSteps = (scope: Scope): Node[] =>
  entriesOf(scope.raw(['hooks'])).flatMap(([, steps]) => itemsOf(steps));

export const hasHooks = (spec: Node): boolean =>
  entriesOf(child(spec, 'hooks')).some(
    ([name, steps]) => !/All|Success|Failure|Subproject/.test(name) && itemsOf(steps).length > 0,
  );
