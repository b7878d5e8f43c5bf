import type { Plugin } from '../plugins/plugin.js';
import { type Node, type Scalar } from './node.js';
import { type Place } from './problems.js';
export declare const PLUGIN_HOOKS: readonly ["beforeAll", "beforeSubproject", "beforeTarget", "beforeAction", "afterAction", "afterTarget", "afterSubproject", "afterSuccess", "afterFailure"];
declare const OPTIONAL: readonly ["git", "aws-cli", "aws-secrets"];
export type BuiltIn = (typeof OPTIONAL)[number];
export interface LoadedPlugin {
    readonly name: string;
    readonly at?: Place;
    readonly plugin: Plugin;
}
/** The built-in plugins that `listed` turns on. */
export declare const builtInsOf: (listed: readonly Node[]) => BuiltIn[];
/** The plugins in a spec that are the user's own code. */
export declare const ownPlugins: (spec: Node) => Scalar[];
/** Whether a spec names JavaScript of the user's, which may read or change any setting. */
export declare const hasCode: (spec: Node) => boolean;
/** Loads the user's own plugins among `listed`, each once, relative to the file that lists it. */
export declare function loadPlugins(listed: readonly Node[], fallbackFile: string): Promise<LoadedPlugin[]>;
export {};
