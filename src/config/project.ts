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

export const NULL_TARGET = '!';

export const joinId = (parent: string, name: string): string => (parent === '' ? name : `${parent}/${name}`);

export const rootOf = (project: Project): Project => (project.parent ? rootOf(project.parent) : project);

/** From the root down to `project`. */
export const lineage = (project: Project): Project[] => [...(project.parent ? lineage(project.parent) : []), project];

/** In run order: depth first, subprojects before their parent. */
export const projectsIn = (project: Project): Project[] => [...project.subprojects.flatMap(projectsIn), project];

export const targetsIn = (project: Project): Target[] => projectsIn(project).flatMap(({ targets }) => targets);

/** The target that runs a command once for a project. */
export const nullTarget = (project: Project): Target => ({
  id: joinId(project.id, NULL_TARGET),
  name: NULL_TARGET,
  project,
  spec: project.spec,
});
