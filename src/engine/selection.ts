import { type Project, rootOf, type Target } from '../config/project.js';
import { checkoutOf } from '../config/root.js';
import type { Environment } from '../core/environment.js';
import { displayPath, type Problem, warning } from '../core/problems.js';
import type { RunResult } from '../report/results.js';
import { findChanged } from '../select/changed.js';
import { type Base, findDifference } from '../select/difference.js';
import { plainDirectory } from '../select/inspection.js';
import { splitPaths } from '../select/paths.js';
import { selectTargets } from '../select/select.js';
import { type Shard, splitIntoShards } from '../select/shards.js';
import { parseCommand } from '../steps/command.js';
import { lookAhead, withoutOverrideHolders } from './outlook.js';

export interface SelectionRequest {
  readonly paths: string;
  /** Absent where the targets are only listed. */
  readonly command?: string | readonly string[];
  /** Only changed targets: since this base, or all of them for the reason given. */
  readonly changed?: Base | string;
  readonly shard?: Shard;
  readonly env: Environment;
  readonly workspace?: string;
}

export interface Selection {
  /** This job's targets, and every shard's. Both in run order. */
  readonly targets: readonly Target[];
  readonly whole: readonly Target[];
  /** What the paths select, changed or not. */
  readonly candidates: readonly Target[];
  readonly reasons: ReadonlyMap<string, string>;
  readonly removed: readonly string[];
  readonly note: string | undefined;
  readonly warnings: readonly Problem[];
  /** Adds to a run's results how its targets were selected. */
  describe(result: RunResult): RunResult;
}

async function narrow(
  project: Project,
  targets: readonly Target[],
  { paths, command, changed, env }: SelectionRequest,
): Promise<string | { reasons: ReadonlyMap<string, string>; removed: readonly string[]; commit: string }> {
  if (typeof changed !== 'object') return changed ?? '';
  const difference = await findDifference(project.directory, changed, env);
  if (typeof difference === 'string') return difference;
  const found = await findChanged(project, targets, difference, {
    paths: splitPaths(paths),
    command: command === undefined ? [] : parseCommand(command).step.words,
    env,
  });
  return typeof found === 'string' ? found : { ...found, commit: difference.commit };
}

/** From what the user asked for to the targets that this job runs. The CLI and the Action both go through this. */
export async function resolveSelection(project: Project, request: SelectionRequest): Promise<Selection> {
  const { paths, command, shard, env } = request;
  const warnings = [...project.warnings];
  const matched = selectTargets(project, paths, (problem) => warnings.push(problem));
  const usesTerraform = command !== undefined && lookAhead(matched, parseCommand(command), env).usesTerraform;
  const candidates = usesTerraform ? withoutOverrideHolders(matched, env) : matched;

  const narrowed = request.changed === undefined ? undefined : await narrow(project, candidates, request);
  const known = typeof narrowed === 'object' ? narrowed : undefined;
  const whole = known ? candidates.filter(({ id }) => known.reasons.has(id)) : candidates;
  const unknown =
    typeof narrowed === 'string' ? `every target, since what changed cannot be known: ${narrowed}` : undefined;
  if (unknown) warnings.push(warning(`selected ${unknown}`));
  const note = known
    ? `${whole.length} of ${candidates.length} targets, by what changed since ${known.commit.slice(0, 7)}`
    : unknown;
  const { reasons = new Map<string, string>(), removed = [] } = known ?? {};

  function describe(result: RunResult): RunResult {
    const root = rootOf(project).directory;
    const repository = checkoutOf(root, request.workspace);
    const selection = (): { id: string; directory: string }[] =>
      whole.map((target) => ({ id: target.id, directory: displayPath(plainDirectory(target, env), root) }));
    return {
      ...result,
      paths: splitPaths(paths).join(','),
      start: displayPath(project.directory, repository),
      selectionNote: note,
      removedTargets: removed.length > 0 ? removed : undefined,
      shard: shard && { ...shard, selection: selection() },
      targets: known
        ? result.targets.map((target) => ({ ...target, selectedBecause: reasons.get(target.id) }))
        : result.targets,
    };
  }
  const targets = shard ? (splitIntoShards(whole, shard.count)[shard.index - 1] ?? []) : whole;
  return { targets, whole, candidates, reasons, removed, note, warnings, describe };
}
