import { isRecord, toJson } from '../config/node.js';
import { type AttributeChange, attributeName, type AttributePath, changedAttributes } from './attributes.js';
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

const overlap = (a: AttributePath, b: AttributePath): boolean =>
  a.every((key, index) => index >= b.length || b[index] === key);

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
  if (actionOf(outside.change) === 'delete')
    return action === 'create' ? { address, kind: 'deleted', attributes: [] } : undefined;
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

function raisesAlarm(resource: ResourceChange, change: Change, ignored: Ignored): boolean {
  if (change.action === 'read' || ignored.resource(change.address)) return false;
  const edits = change.action === 'update' || change.action === 'replace';
  if (!edits || change.imported || change.movedFrom !== undefined) return true;
  const known = changedAttributes(resource.change).filter(({ unknown }) => !unknown);
  return known.length === 0 || known.some(({ path }) => !ignored.attribute(change.address, path));
}

/** Tells outside changes from code that was never applied, by the plan's JSON alone. */
export function findDrift(plan: PlanJson, ignored: Ignored): DriftFinding {
  const outside = new Map(
    (plan.resource_drift ?? []).filter(({ deposed }) => !deposed).map((each) => [each.address, each]),
  );
  const drift: DriftedResource[] = [];
  const changes: Change[] = [];
  for (const resource of plan.resource_changes ?? []) {
    const change = changeOf(resource);
    if (!change || !raisesAlarm(resource, change, ignored)) continue;
    changes.push(change);
    const before = resource.deposed ? undefined : (outside.get(change.address) ?? outside.get(change.movedFrom ?? ''));
    const found = before && undone(before, resource, ignored);
    if (found) drift.push(found);
  }
  // An output that follows a data source, or an outside change that is tolerated, is no unapplied code.
  const follows = (plan.relevant_attributes ?? []).some(
    ({ resource = '' }) =>
      outside.has(resource) || ignored.resource(resource) || /^(module\.[^.]+\.)*data\./.test(resource),
  );
  const outputChanges = outputChangesOf(plan).filter(
    ({ name, action }) =>
      !ignored.resource(`output.${name}`) && !(follows && action === 'update' && changes.length === 0),
  );
  return { drift, changes, outputChanges };
}
