import fs from 'node:fs';
import path from 'node:path';
import { child, entriesOf, itemsOf, type Node, scalarsOf, toJson } from '../../config/node.js';
import { ownPlugins } from '../../config/plugins.js';
import { error, type Problem, UserError } from '../../config/problems.js';
import { type Project, type Target, targetsIn } from '../../config/project.js';
import type { Environment, Scope } from '../../config/scope.js';
import { ifResolvable, inspectionScope } from '../../select/inspection.js';
import { findFlag, onlyFlags } from '../../terraform/flags.js';
import { readModule, type TerraformModule } from '../../terraform/module.js';
import { settingsOf, workspaceOf } from '../../terraform/settings.js';
import {
  declaredBackend,
  initializedBackend,
  selectedWorkspace,
  type StateLocation,
  stateLocation,
} from '../../terraform/state-location.js';
import { Locks } from '../locks.js';
import type { Workdir } from './workdir.js';

/** A target's use of a state. */
interface Claim {
  readonly target: Target;
  readonly directory: string;
  readonly location: StateLocation;
  /** Equal for two targets that would plan the same thing. */
  readonly inputs: string;
  readonly shared: boolean;
}

function variablesOf(scope: Scope, env: Environment, args: readonly string[]): string {
  const { tfVars = {}, tfVarsFiles } = settingsOf(scope);
  const fromEnvironment = Object.entries(env).filter(([name]) => /^TF_(VAR_|CLI_ARGS)/.test(name));
  const sorted = (entries: [string, unknown][]): unknown => entries.sort(([a], [b]) => (a < b ? -1 : 1));
  return toJson([
    sorted(Object.entries(tfVars)),
    tfVarsFiles,
    sorted(fromEnvironment),
    onlyFlags(args, ['var', 'var-file']),
  ]);
}

function conflict(own: Claim, other: Claim): Problem | undefined {
  const differ =
    own.directory !== other.directory
      ? 'are in different directories'
      : own.inputs !== other.inputs && 'have different variables';
  if (own.target === other.target || own.location.key !== other.location.key || !differ || (own.shared && other.shared))
    return undefined;
  const names = [own.target.id, other.target.id].sort().join(' and ');
  const cure = own.directory === other.directory ? 'terraform.workspace: "{{ target.name }}", or ' : '';
  return error(
    `${names} ${differ} but would share one state (${own.location.description}), so each would destroy the other's resources`,
    [own, other].sort((a, b) => (a.target.id < b.target.id ? -1 : 1))[1]?.target.at,
    `Give each its own state, with ${cure}a backendConfig key that holds {{ target.id }}. If they share on purpose, set terraform.sharedState: true.`,
  );
}

/** Refuses targets that would destroy each other's resources through one state. */
export class SharedStateGuard {
  /** Targets whose finished plan turned out to share its state with a later target's. */
  readonly lateConflicts = new Map<string, Problem>();
  readonly #claims = new Map<string, Claim[]>();
  readonly #modules = new Map<string, TerraformModule>();
  readonly #predicted = new Map<Target, Claim | undefined>();
  readonly #locks = new Locks();
  readonly #started = Date.now();
  #peers: Map<string, Claim[]> | undefined;

  constructor(
    private readonly root: Project,
    private readonly selected: readonly Target[],
    private readonly env: Environment,
    /** The command's first word, which may name an action. */
    private readonly cmd: string = '',
  ) {}

  /** What the config alone proves, for every selected target. */
  configProblems(): Problem[] {
    return this.selected.flatMap((target) => this.#configProblem(target) ?? []);
  }

  /** Before init: refuses where no hook could tell this target from another. */
  checkConfig({ task: { scope }, site }: Workdir, args: readonly string[]): void {
    const problem =
      scope.target && site.cwd === undefined && !findFlag(args, 'state') && this.#configProblem(scope.target);
    if (problem) throw new UserError([problem]);
  }

  /** After init: goes by what the backend and the workspace really are. Gives the state's key. */
  check(workdir: Workdir, args: readonly string[]): string {
    const { task, directory, dataDirectory } = workdir;
    const env = workdir.environment();
    const workspace = env.TF_WORKSPACE || selectedWorkspace(dataDirectory) || 'default';
    const backend = initializedBackend(dataDirectory);
    const location = stateLocation(backend, workspace, { directory, env, stateFlag: findFlag(args, 'state')?.value });
    const { target } = task.scope;
    if (!target || task.run.options.dryRun) return location.key;
    const shared = task.scope.flag(['terraform', 'sharedState']) ?? false;
    const own: Claim = { target, directory, location, inputs: variablesOf(task.scope, env, args), shared };

    const claims = this.#claims.get(location.key) ?? [];
    this.#claims.set(location.key, [...claims, own]);
    for (const other of claims) {
      const problem = conflict(own, other);
      if (!problem) continue;
      this.lateConflicts.set(other.target.id, problem);
      throw new UserError([problem]);
    }
    // A target that has not run can only be judged by its config. That holds where it has no steps before its plan, or
    // the very steps that have just been seen to leave this target's state alone.
    const predicted = this.#predict(target);
    const unmoved = predicted?.location.key === location.key && !this.#wasMoved(workdir);
    const mine = this.#earlierSteps(target);
    for (const other of this.#peersAt(location.key)) {
      const theirs = this.#earlierSteps(other.target);
      const same =
        unmoved &&
        theirs.length === mine.length &&
        theirs.every((node, index) => node === mine[index]) &&
        !theirs.some(mayMoveState);
      const problem =
        (theirs.length === 0 || same) && conflict({ ...own, inputs: predicted?.inputs ?? own.inputs }, other);
      if (problem) throw new UserError([problem]);
    }
    return location.key;
  }

  /** Checks, and then lets the targets that may share a state use it one after another. */
  inTurn<T>(workdir: Workdir, args: readonly string[], work: () => Promise<T>): Promise<T> {
    const key = this.check(workdir, args);
    // A hook inside an apply may plan again, and must not wait for the apply.
    return workdir.site.inHook ? work() : this.#locks.inTurn(key, work);
  }

  #configProblem(target: Target): Problem | undefined {
    const own = this.#earlierSteps(target).length === 0 ? this.#predict(target) : undefined;
    for (const other of own ? this.#peersAt(own.location.key) : []) {
      const problem = own && this.#earlierSteps(other.target).length === 0 && conflict(own, other);
      if (problem) return problem;
    }
    return undefined;
  }

  /** The steps and plugins that may run before a target's plan. */
  #earlierSteps({ spec }: Target): Node[] {
    const hooks = entriesOf(child(spec, 'hooks')).filter(
      ([name]) => name.startsWith('before') || name.endsWith('TerraformInit'),
    );
    const plugins = ownPlugins(spec);
    const action = itemsOf(child(child(spec, 'actions'), this.cmd));
    const byHand = child(child(spec, 'terraform'), 'autoInit');
    const module = child(child(spec, 'modules'), this.cmd.split('.')[0] ?? '');
    const direct = [...hooks.flatMap(([, steps]) => itemsOf(steps)), ...plugins, ...action, ...itemsOf(module)];
    const called = direct.flatMap((step) =>
      step.kind === 'scalar' ? itemsOf(child(child(spec, 'actions'), step.text.split(' ')[0] ?? '')) : [],
    );
    return [...direct, ...called, ...itemsOf(byHand)];
  }

  /** Whether a step has had a hand in where this target's state is. */
  #wasMoved({ task, directory, dataDirectory, module, settings }: Workdir): boolean {
    const files = [...module.files, ...[settings.backendConfigFile ?? []].flat()].map((file) =>
      path.resolve(directory, file),
    );
    return (
      task.switchedWorkspace ||
      selectedWorkspace(dataDirectory) !== undefined ||
      findFlag(task.inits.get(directory) ?? [], 'backend-config') !== undefined ||
      task.scope.edits.some((edit) => /backend|workspace|cwd|TF_|CONN/i.test(edit.path.join('.'))) ||
      files.some((file) => (fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) >= this.#started)
    );
  }

  /** The selected targets and those that share a directory with one, by the state that their config names. */
  #peersAt(key: string): Claim[] {
    if (!this.#peers) {
      const directoryOf = (target: Target): string | undefined => this.#attempt(target, (scope) => scope.directory);
      const directories = new Set(this.selected.map(directoryOf));
      const near = targetsIn(this.root).filter((target) => directories.has(directoryOf(target)));
      this.#peers = new Map();
      for (const claim of near.flatMap((target) => this.#predict(target) ?? [])) {
        const claims = this.#peers.get(claim.location.key) ?? [];
        this.#peers.set(claim.location.key, claims);
        claims.push(claim);
      }
    }
    return this.#peers.get(key) ?? [];
  }

  /** Another target's broken template is not this one's failure. */
  #attempt<T>(target: Target, read: (scope: Scope) => T): T | undefined {
    return ifResolvable(() => read(inspectionScope(target, this.env)));
  }

  #predict(target: Target): Claim | undefined {
    if (this.#predicted.has(target)) return this.#predicted.get(target);
    const claim = this.#attempt(target, (scope): Claim | undefined => {
      const { directory } = scope;
      const module = this.#modules.get(directory) ?? readModule(directory);
      this.#modules.set(directory, module);
      const env = { ...scope.environment(), ...scope.variables(scope.raw(['terraform', 'env']), true) };
      if (
        module.files.length === 0 ||
        Object.entries(env).some(
          ([name, value]) => name.startsWith('TF_CLI_ARGS') && /-(backend-config|state)\b/.test(value ?? ''),
        )
      ) {
        return undefined;
      }
      const workspace = workspaceOf(scope) ?? (env.TF_WORKSPACE || 'default');
      const location = stateLocation(declaredBackend(module, settingsOf(scope)), workspace, { directory, env });
      // Variables that cannot be known yet count as different.
      const inputs = ifResolvable(() => variablesOf(scope, env, [])) ?? target.id;
      return { target, directory, location, inputs, shared: scope.flag(['terraform', 'sharedState']) ?? false };
    });
    this.#predicted.set(target, claim);
    return claim;
  }
}

/** A step that could act differently for another target, or that speaks of state at all. */
function mayMoveState(step: Node): boolean {
  return (
    child(step, 'condition') !== undefined ||
    [...scalarsOf(step)].some(({ text }) => /workspace|backend|-state/i.test(text))
  );
}
