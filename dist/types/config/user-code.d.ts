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
/** The part of a context that comes from the config. Changes to `conf`, `spec` and `env` hold for the scope. */
export interface ConfigContext {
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
    /** A function may leave values here for a later one in the same scope. */
    [key: string]: unknown;
}
export declare const PLUGIN_HOOKS: readonly ["beforeAll", "beforeSubproject", "beforeTarget", "beforeAction", "afterAction", "afterTarget", "afterSubproject", "afterSuccess", "afterFailure"];
/** A plugin whose functions get a context of the type `C`. */
export interface PluginOf<C> extends Partial<Record<(typeof PLUGIN_HOOKS)[number], (context: C) => unknown>> {
    /** Gets each file's own keys before they are validated. Change them in place, or return new ones. */
    compile?: (spec: Spec) => Spec | void | Promise<Spec | void>;
    /** Whether this plugin takes the step in `context.cmd` and `context.args`. */
    isPluginAction?: (context: C) => boolean | Promise<boolean>;
    runPluginAction?: (context: C) => unknown;
}
