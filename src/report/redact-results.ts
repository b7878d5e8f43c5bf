import { stripVTControlCharacters } from 'node:util';
import { isRecord } from '../core/values.js';
import type { Redactor } from '../secrets/redactor.js';
import type { Details, Failure, RunResult, TargetResult } from './results.js';

/** Fields that hold our own words or the project's names. A secret such as "production" must not damage them. */
const OURS = new Set([
  'id',
  'directory',
  'status',
  'counts',
  'action',
  'severity',
  'file',
  'apply',
  'stateVersion',
  'digest',
  'planId',
  'standing',
  'readsFrom',
  'supersededBy',
  'checkout',
  'provisional',
  'kind',
  'purpose',
  'root',
  'start',
  'paths',
  'details',
  'commit',
  'key',
  'removedTargets',
  'shard',
  'command',
]);

/** Redacts every other field, so that one added later is safe by default. */
export function redactResults(result: RunResult, redactor: Redactor): RunResult {
  const text = (value: string): string => redactor.redact(stripVTControlCharacters(redactor.redact(value)));
  function userValue(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(userValue);
    if (isRecord(value)) {
      return Object.fromEntries(Object.entries(value).map(([key, inner]) => [text(key), userValue(inner)]));
    }
    if (typeof value === 'number' && redactor.holds(String(value))) return text(String(value));
    return typeof value === 'string' || typeof value === 'bigint' ? text(String(value)) : value;
  }
  function field(key: string, value: unknown): unknown {
    if (OURS.has(key)) return value;
    if (key === 'outputs') return userValue(value);
    if (Array.isArray(value)) return value.map((item) => field(key, item));
    if (!isRecord(value)) return typeof value === 'string' ? text(value) : value;
    const defined = Object.entries(value).filter(([, inner]) => inner !== undefined);
    return Object.fromEntries(defined.map(([name, inner]) => [name, field(name, inner)]));
  }
  return field('', result) as RunResult;
}

/** Removes what `details` does not allow to be published. `none` keeps the addresses out, and the counts in. */
export function withinDetails(result: RunResult, details: Details): RunResult {
  if (details === 'full') return result;
  const names = details === 'names';
  const failure = (error: Failure): Failure => ({
    ...error,
    output: undefined,
    resources: names ? error.resources : undefined,
  });
  const target = (each: TargetResult): TargetResult => ({
    ...each,
    diff: undefined,
    error: each.error && failure(each.error),
    diagnostics: each.diagnostics?.map((diagnostic) => ({ ...diagnostic, detail: undefined })),
    changes: names ? each.changes : each.changes.map(({ action }) => ({ address: '', action })),
    outputChanges: names ? each.outputChanges : undefined,
    drift: each.drift?.map(({ address, kind, attributes }) =>
      names
        ? { address, kind, attributes: attributes.map(({ name }) => ({ name })) }
        : { address: '', kind, attributes: [] },
    ),
  });
  return { ...result, details, targets: result.targets.map(target), errors: result.errors?.map(failure) };
}
