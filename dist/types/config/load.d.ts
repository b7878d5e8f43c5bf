import { type Project } from './project.js';
import { type ReadFile } from './source.js';
export declare const RC_FILE = ".terrascriptrc.js";
/** As `loadProject`, with the config files coming from `read`: another commit's, for one. */
export declare function loadProjectFrom(directory: string, read: ReadFile): Promise<Project>;
/**
 * Loads the whole tree that `directory` belongs to, and gives the project in `directory`.
 * Rejects with a `UserError` that lists every problem in the tree.
 */
export declare const loadProject: (directory?: string) => Promise<Project>;
