import type { Place, Problem } from '../core/problems.js';
import type { Mapping } from './node.js';
/** One terrascript.yml, with all that it inherits. */
export interface Project {
    /** The `subprojects` keys that lead here, joined by `/`. Empty for the root. */
    readonly id: string;
    readonly key: string;
    readonly name: string;
    readonly file: string;
    readonly directory: string;
    readonly parent?: Project;
    readonly subprojects: readonly Project[];
    readonly targets: readonly Target[];
    readonly spec: Mapping;
    /** Shared by the whole tree. */
    readonly warnings: readonly Problem[];
}
export interface Target {
    readonly id: string;
    /** `!` for the null target, which stands for its project as a whole. */
    readonly name: string;
    readonly project: Project;
    readonly spec: Mapping;
    readonly at?: Place;
}
export declare const NULL_TARGET = "!";
export declare const joinId: (parent: string, name: string) => string;
export declare const rootOf: (project: Project) => Project;
/** From the root down to `project`. */
export declare const lineage: (project: Project) => Project[];
/** In run order: depth first, subprojects before their parent. */
export declare const projectsIn: (project: Project) => Project[];
export declare const targetsIn: (project: Project) => Target[];
/** The target that runs a command once for a project. */
export declare const nullTarget: (project: Project) => Target;
