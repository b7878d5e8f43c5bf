import { fail, type Place, type Problem, UserError } from '../core/problems.js';
import { findModule, loadModule } from './modules.js';
import { child, itemsOf, type Node, type Scalar } from './node.js';
import { type ConfigContext, PLUGIN_HOOKS, type PluginOf } from './user-code.js';

const ALWAYS_ON = ['terraform', 'aliases', 'groups', 'modules', 'template-expressions'];
const OPTIONAL = ['git', 'aws-cli', 'aws-secrets'] as const;
const MEMBERS = ['compile', ...PLUGIN_HOOKS, 'isPluginAction', 'runPluginAction'];

export type BuiltIn = (typeof OPTIONAL)[number];

export interface LoadedPlugin {
  readonly name: string;
  readonly at?: Place;
  readonly plugin: PluginOf<ConfigContext>;
}

const builtInName = (specifier: string): string => /^@joshwycuff\/terrascript-plugin-(.+)$/.exec(specifier)?.[1] ?? '';

/** The built-in plugins that `listed` turns on. */
export const builtInsOf = (listed: readonly Node[]): BuiltIn[] =>
  OPTIONAL.filter((name) => listed.some((item) => item.kind === 'scalar' && builtInName(item.text) === name));

const isOwn = (item: Node): item is Scalar =>
  item.kind === 'scalar' && ![...ALWAYS_ON, ...OPTIONAL].includes(builtInName(item.text));

/** The plugins in a spec that are the user's own code. */
export const ownPlugins = (spec: Node): Scalar[] => itemsOf(child(spec, 'plugins')).filter(isOwn);

/** Whether a spec names JavaScript of the user's, which may read or change any setting. */
export const hasCode = (spec: Node): boolean => child(spec, 'modules') !== undefined || ownPlugins(spec).length > 0;

async function loadPlugin(name: string, from: string, at?: Place): Promise<PluginOf<ConfigContext>> {
  const exported = await loadModule(name, from, at);
  const members = MEMBERS.map((member) => [member, exported(member)]).filter(
    ([, value]) => typeof value === 'function',
  );
  const plugin = Object.fromEntries(members) as PluginOf<ConfigContext>;
  if (members.length === 0) fail(`"${name}" is not a plugin`, at, `A plugin exports any of ${MEMBERS.join(', ')}.`);
  if (plugin.isPluginAction && !plugin.runPluginAction) fail(`the plugin "${name}" lacks runPluginAction`, at);
  return plugin;
}

/** Loads the user's own plugins among `listed`, each once, relative to the file that lists it. */
export async function loadPlugins(listed: readonly Node[], fallbackFile: string): Promise<LoadedPlugin[]> {
  const loaded = new Map<string, LoadedPlugin>();
  const problems: Problem[] = [];
  for (const { text: name, at } of listed.filter(isOwn)) {
    const from = at?.source.file ?? fallbackFile;
    try {
      const plugin = await loadPlugin(name, from, at);
      const identity = (await findModule(name, from)) ?? name;
      if (!loaded.has(identity)) loaded.set(identity, { name, at, plugin });
    } catch (thrown) {
      if (!(thrown instanceof UserError)) throw thrown;
      problems.push(...thrown.problems);
    }
  }
  if (problems.length > 0) throw new UserError(problems);
  return [...loaded.values()];
}
