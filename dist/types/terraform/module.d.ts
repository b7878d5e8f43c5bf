import { type Block, type Body } from './hcl.js';
export interface Variable {
    readonly type?: string;
    readonly sensitive: boolean;
    readonly ephemeral: boolean;
    readonly defaults: readonly string[];
}
export interface Backend {
    readonly type: string;
    /** Nested blocks appear as `workspaces.name`. */
    readonly settings: Readonly<Record<string, string>>;
}
export interface ModuleCall {
    readonly name: string;
    readonly source: string;
    readonly version?: string;
    /** OpenTofu allows an expression as the source. */
    readonly computed: boolean;
    /** The inputs that are just one of the caller's variables, each with that variable's name. */
    readonly passes: ReadonlyMap<string, string>;
}
/** What a directory of Terraform files declares, as far as running it needs to know. */
export interface TerraformModule {
    readonly directory: string;
    readonly files: readonly string[];
    readonly variables: ReadonlyMap<string, Variable>;
    readonly outputs: readonly string[];
    readonly sensitiveOutputs: readonly string[];
    /** The type and the name of each resource and data source. */
    readonly resources: readonly (readonly string[])[];
    readonly backend?: Backend;
    readonly calls: readonly ModuleCall[];
    /** Source address, without the host → the requirement as written. Terraform's built-in provider is left out. */
    readonly providers: ReadonlyMap<string, string>;
}
export declare const isConfigurationFile: (name: string) => boolean;
export declare const isLocalSource: (source: string) => boolean;
export declare function readText(file: string): string | undefined;
export declare function listDirectory(directory: string): string[];
export declare const readOutline: (file: string) => Body;
export declare function flatten(body: Body, prefix?: string): Record<string, string>;
export declare const readBlocks: (directory: string, files?: readonly string[]) => Block[];
/** Whether a flag such as `sensitive` is set. An expression that cannot be read here counts as yes. */
export declare const isSet: (block: Body, name: string) => boolean;
export declare function readModule(directory: string): TerraformModule;
/** A module and the local modules that it uses, at any depth, each once. */
export declare function withLocalModules(root: TerraformModule, read?: (directory: string) => TerraformModule): TerraformModule[];
/** The `required_version` constraints that count for a product. */
export declare function requiredVersions({ directory, files }: TerraformModule, product: string): string[];
/** A configuration that has the module's backend and nothing else. */
export declare function backendBlockOf({ directory, files }: TerraformModule): string;
