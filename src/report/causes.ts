import type { Failure, RunResult, TargetResult } from './results.js';

/** One cause, with every target that it struck. */
export interface Cause extends Failure {
  /** Empty where it belongs to the run as a whole. */
  readonly ids: string[];
  readonly refused?: boolean;
}

function failuresOf({ error, diagnostics = [], status }: TargetResult): Failure[] {
  if (status === 'missing') {
    return [{ message: "no shard's results hold it", fix: 'Look at the job of its shard, and run that again.' }];
  }
  if (!error) return [];
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  // Terraform's own words say more than its exit code.
  if (errors.length === 0 || !/terraform [\w -]+ exited/.test(error.message)) return [error];
  return errors.map(({ summary, detail, file, line }, index) => ({
    message: summary,
    output: detail,
    file,
    line,
    fix: index === 0 ? error.fix : undefined,
  }));
}

function grouped(items: readonly (Failure & { id?: string; refused?: boolean })[]): Cause[] {
  const groups = new Map<string, Cause>();
  for (const { id, ...failure } of items) {
    const key = JSON.stringify(failure);
    const group = groups.get(key) ?? { ...failure, ids: [] };
    groups.set(key, group);
    if (id !== undefined && group.ids.at(-1) !== id) group.ids.push(id);
  }
  return [...groups.values()];
}

export const errorsOf = ({ errors = [], targets }: RunResult): Cause[] =>
  grouped([
    ...errors,
    ...targets.flatMap((target) =>
      failuresOf(target).map((failure) => ({ ...failure, id: target.id, refused: target.apply === 'refused' })),
    ),
  ]);

export const warningsOf = ({ warnings = [], targets }: RunResult): Cause[] =>
  grouped([
    ...warnings,
    ...targets.flatMap(({ id, diagnostics = [] }) =>
      diagnostics
        .filter(({ severity }) => severity === 'warning')
        .map(({ summary, detail, file, line }) => ({ id, message: summary, output: detail, file, line })),
    ),
  ]);

/** Joins causes that say the same at the same place, whatever values their details hold. */
export function byPlace(causes: readonly Cause[]): Cause[] {
  const groups = new Map<string, Cause>();
  for (const cause of causes) {
    const key = JSON.stringify([cause.message, cause.file, cause.line]);
    const first = groups.get(key);
    if (first) first.ids.push(...cause.ids);
    else groups.set(key, { ...cause, ids: [...cause.ids] });
  }
  return [...groups.values()].map((cause) => ({ ...cause, ids: [...new Set(cause.ids)] }));
}
