import type { ConfigContext, PluginOf } from '../config/user-code.js';
import type { Terraform } from '../terraform/terraform.js';
/** What a module's function, a plugin and a template get. */
export interface Context extends ConfigContext {
    /** Set up for the target. Its calls are steps: they init, and pass the apply gate. */
    readonly tf?: Terraform;
}
/** As a `condition`, returning false skips the step. Throwing fails the target. */
export type ModuleFunction = (context: Context) => unknown;
export type Plugin = PluginOf<Context>;
