import type { Terraform } from '../terraform/terraform.js';
import type { PLUGIN_HOOKS } from './plugins.js';

/** `config`, with Terraform's settings reachable through it as well. */
export interface Config {
  env: Record<string, string | undefined>;
  tfVars: Record<string, unknown>;
  tfVarsFiles: string[];
  backendConfig: Record<string, unknown>;
  [key: string]: unknown;
}

/** A terrascript.yml. In a context it includes what is inherited, and its templates are resolved when read. */
export interface Spec {
  name: string;
  config?: Partial<Config>;
  [key: string]: unknown;
}

export interface TargetSpec extends Spec {
  id: string;
}

/** What a module's function, a plugin and a template get. Changes to `conf`, `spec` and `env` hold for the scope. */
export interface Context {
  spec: Spec;
  conf: Config;
  /** Undefined outside a target. */
  readonly target: TargetSpec | undefined;
  /** The command's first word. */
  readonly cmd: string;
  readonly args: string[];
  readonly env: Record<string, string | undefined>;
  /** Each dependency's outputs. */
  readonly deps: Record<string, Record<string, unknown>>;
  /** The directory that the step is meant to run in. The process's own never changes. */
  readonly cwd: string;
  /** Set up for the target. Its calls are steps: they init, and pass the apply gate. */
  readonly tf?: Terraform;
  /** A function may leave values here for a later one in the same scope. */
  [key: string]: unknown;
}

/** As a `condition`, returning false skips the step. Throwing fails the target. */
export type ModuleFunction = (context: Context) => unknown;

export type PluginHook = (typeof PLUGIN_HOOKS)[number];

export interface Plugin extends Partial<Record<PluginHook, ModuleFunction>> {
  /** Gets each file's own keys before they are validated. Change them in place, or return new ones. */
  compile?: (spec: Spec) => Spec | void | Promise<Spec | void>;
  /** Whether this plugin takes the step in `context.cmd` and `context.args`. */
  isPluginAction?: (context: Context) => boolean | Promise<boolean>;
  runPluginAction?: ModuleFunction;
}
