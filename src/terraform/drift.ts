import { isRecord, toJson } from '../core/values.js';
import { type AttributeChange, attributeName, changedAttributes, overlap } from './attributes.js';
import type { Ignored } from './patterns.js';
import { actionOf, type Change, changeOf, type OutputChange, outputChangesOf } from './plan.js';
import type { PlanJson, ResourceChange } from './plan-json.js';

export interface DriftedAttribute {
  readonly name: string;
  /** What Terraform last knew and what it is now, as JSON. Absent where values may not be shown. */
  readonly was?: string;
  readonly now?: string;
  readonly sensitive?: true;
}

export interface DriftedResource {
  readonly address: string;
  readonly kind: 'changed' | 'deleted';
  readonly attributes: readonly DriftedAttribute[];
}

export interface DriftFinding {
  /** Outside changes that an apply would undo. */
  readonly drift: readonly DriftedResource[];
  /** What an apply would do, less what raises no alarm. */
  readonly changes: readonly Change[];
  readonly outputChanges: readonly OutputChange[];
}

/** Providers turn null into an empty value on refresh, and back. */
const isEmpty = (value: unknown): boolean =>
  value === null || value === '' || ((Array.isArray(value) || isRecord(value)) && Object.keys(value).length === 0);

function show({ path, before, after, sensitive }: AttributeChange): DriftedAttribute {
  const name = attributeName(path);
  return sensitive ? { name, sensitive } : { name, was: toJson(before), now: toJson(after) };
}

function undone(outside: ResourceChange, planned: ResourceChange, ignored: Ignored): DriftedResource | undefined {
  const { address } = planned;
  const action = actionOf(planned.change);
  if (actionOf(outside.change) === 'delete') {
    return action === 'create' ? { address, kind: 'deleted', attributes: [] } : undefined;
  }
  if (action !== 'update' && action !== 'replace') return undefined;
  const set = changedAttributes(planned.change).filter(({ unknown }) => !unknown);
  const attributes = changedAttributes(outside.change)
    .filter(({ path, before, after }) => !(isEmpty(before) && isEmpty(after)) && !ignored.attribute(address, path))
    .flatMap((attribute) => {
      const undoing = set.filter(({ path }) => overlap(path, attribute.path));
      return undoing.length === 0
        ? []
        : [{ ...attribute, sensitive: attribute.sensitive || undoing.some((each) => each.sensitive) }];
    });
  return attributes.length > 0 ? { address, kind: 'changed', attributes: attributes.map(show) } : undefined;
}

/** `knockOn` says that the plan also holds changes that raise no alarm, whose unknown results may spread. */
function raisesAlarm(
  { change: values, action_reason: why }: ResourceChange,
  change: Change,
  ignored: Ignored,
  knockOn: boolean,
): boolean {
  const { action, address } = change;
  if (action === 'read' || ignored.resource(address)) return false;
  if ((action !== 'update' && action !== 'replace') || change.imported || change.movedFrom !== undefined) return true;
  if (action === 'replace' && (why === 'replace_because_tainted' || !values.replace_paths?.length)) return true;
  const known = changedAttributes(values).filter(({ unknown }) => !unknown);
  if (known.length === 0) return !knockOn;
  return [...known.map(({ path }) => path), ...(values.replace_paths ?? [])].some(
    (path) => !ignored.attribute(address, path),
  );
}

/** Whether an output only follows a data source, or an outside change that is tolerated. */
function followsOutside(plan: PlanJson, name: string, isOutside: (address: string) => boolean): boolean {
  const references = plan.configuration?.root_module?.outputs?.[name]?.expression?.references ?? [];
  // What a local or a module reads cannot be seen, only what the plan as a whole read.
  const indirect = references.some((reference) => /^(local|module)\./.test(reference));
  const sources = (plan.relevant_attributes ?? []).map(({ resource = '' }) => resource).filter(isOutside);
  return sources.some(
    (source) => indirect || references.includes(source) || references.includes(source.replace(/\[[^[]*\]$/, '')),
  );
}

/** Tells outside changes from code that was never applied, by the plan's JSON alone. */
export function findDrift(plan: PlanJson, ignored: Ignored): DriftFinding {
  const outside = new Map(
    (plan.resource_drift ?? []).filter(({ deposed }) => !deposed).map((each) => [each.address, each]),
  );
  const drift: DriftedResource[] = [];
  const changes: Change[] = [];
  const knockOn = (plan.resource_changes ?? []).some(
    ({ address, change }) => actionOf(change) !== 'no-op' && ignored.resource(address),
  );
  for (const resource of plan.resource_changes ?? []) {
    const change = changeOf(resource);
    if (!change || !raisesAlarm(resource, change, ignored, knockOn)) continue;
    changes.push(change);
    const before = resource.deposed ? undefined : (outside.get(change.address) ?? outside.get(change.movedFrom ?? ''));
    const found = before && undone(before, resource, ignored);
    if (found) drift.push(found);
  }
  const isOutside = (address: string): boolean =>
    outside.has(address) || ignored.resource(address) || /^(module\.[^.]+\.)*data\./.test(address);
  const outputChanges = outputChangesOf(plan).filter(
    ({ name, action }) =>
      !ignored.resource(`output.${name}`) &&
      !(action === 'update' && changes.length === 0 && followsOutside(plan, name, isOutside)),
  );
  return { drift, changes, outputChanges };
}
