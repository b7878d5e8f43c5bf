import { createHash, createHmac } from 'node:crypto';
import { isRecord, toJson } from '../core/values.js';
import type { PlanDigest } from '../report/results.js';
import { MASK, Redactor } from '../secrets/redactor.js';
import { type AttributeChange, changedAttributes, overlap } from '../terraform/attributes.js';
import type { Ignored } from '../terraform/patterns.js';
import { changeOf } from '../terraform/plan.js';
import type { PlanJson, ResourceChange, ValueChange } from '../terraform/plan-json.js';
import { sensitiveValues } from '../terraform/sensitive.js';

export interface DigestPart {
  readonly address: string;
  readonly action: string;
  readonly digest: string;
  readonly shape: string;
  /** The reviewed shape that this may stand for when an apply that failed halfway is run again. */
  readonly resumes?: string;
}

export interface DigestOptions {
  readonly ignored: Ignored;
  /** The checkout's own path, which differs from one machine to the next. */
  readonly checkout: string;
  /** Secrets that the plan may hold without marking them. */
  readonly secrets: readonly unknown[];
  readonly key?: string;
}

function hash(text: string, key: string | undefined, length: number): string {
  return (key === undefined ? createHash('sha256') : createHmac('sha256', key))
    .update(text)
    .digest('base64url')
    .slice(0, length);
}

export const wholeDigest = (parts: readonly string[]): string => hash(parts.toSorted().join(), undefined, 22);

const withoutInstanceKeys = (address: string): string => address.replace(/\[(?:\d+|"(?:[^"\\]|\\.)*")\]/g, '');

/** Matches a path with either kind of slash, where no more of a file's name follows. */
function pathPattern(path: string): RegExp {
  const names = path.split(/[\\/]/).map((name) => name.replace(/[.*+?^${}()|[\]]/g, '\\$&'));
  return new RegExp(path.length > 1 ? `${names.join('[\\\\/]')}(?![\\w.-])` : '(?!)', 'g');
}

/** A new object is made from all its values. Of the old one, only which it is and why it goes are part of the change. */
function attributesOf(change: ValueChange, action: string): AttributeChange[] {
  if (action !== 'replace') return changedAttributes(change);
  const telling = [['id'], ...(change.replace_paths ?? [])];
  const old = changedAttributes(change).filter(({ path }) => telling.some((other) => overlap(path, other)));
  return [...old, ...changedAttributes({ ...change, before: null })];
}

/** Without a key, a digest of a secret would let anyone test guesses at it, so secrets are left out. */
function normalizer(plan: PlanJson, { checkout, secrets, key }: DigestOptions): (value: unknown) => unknown {
  const redactor = new Redactor();
  const exact = new Set<unknown>();
  for (const value of key === undefined ? [...sensitiveValues(plan), ...secrets] : []) {
    redactor.add(value);
    if (value !== null && value !== '' && typeof value !== 'boolean') exact.add(value);
  }
  const inCheckout = pathPattern(checkout);
  return function normalize(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(normalize);
    if (isRecord(value)) {
      return {
        map: Object.keys(value)
          .sort()
          .map((name) => [normalize(name), normalize(value[name])]),
      };
    }
    if (exact.has(value)) return MASK;
    if (typeof value !== 'string') return key === undefined && redactor.holds(toJson(value)) ? MASK : value;
    const portable = value.replace(inCheckout, '\0');
    return key === undefined ? redactor.redact(portable) : portable;
  };
}

function everyChange(plan: PlanJson): ResourceChange[] {
  return [
    ...(plan.resource_changes ?? []),
    ...Object.entries(plan.output_changes ?? {}).map(([name, change]) => ({ address: `output.${name}`, change })),
    ...(plan.action_invocations ?? []).map((invocation) => ({
      address: invocation.address ?? 'action',
      change: { actions: ['invoke'], after: invocation.config_values, after_sensitive: invocation.config_sensitive },
    })),
  ];
}

/** A digest for each change, over the attributes that it changes and nothing else. */
export function digestParts(plan: PlanJson, options: DigestOptions): DigestPart[] {
  const { ignored, key } = options;
  const normalize = normalizer(plan, options);
  return everyChange(plan).flatMap((resource) => {
    const summary = changeOf(resource);
    if (!summary) return [];
    const { address, action, movedFrom, deposed, createsFirst } = summary;
    const attributes = attributesOf(resource.change, action)
      .filter(({ path }) => !ignored.attribute(address, path))
      .map(({ path, before, after, unknown, sensitive }) => {
        const name = path.map((step) => (typeof step === 'string' && path.length > 1 ? normalize(step) : step));
        if (sensitive && key === undefined) return [name, unknown];
        // What a computed attribute was, such as a timestamp, is no part of the change. Which object it is, is.
        return [name, unknown, unknown && path[0] !== 'id' ? null : normalize(before), normalize(after)];
      });
    const identity = normalize([address, movedFrom, deposed, resource.change.importing?.id]);
    const shapeOf = (as: string): string => hash(toJson([withoutInstanceKeys(address), as]), key, 16);
    const tainted = action === 'replace' && resource.action_reason === 'replace_because_tainted';
    const resumed = tainted
      ? 'create'
      : action === 'create' || (deposed && action === 'delete')
        ? 'replace'
        : undefined;
    const digest = hash(toJson([identity, action, createsFirst, attributes]), key, 22);
    return [{ address, action, digest, shape: shapeOf(action), resumes: resumed && shapeOf(resumed) }];
  });
}

export function planDigest(parts: readonly DigestPart[], keyed: boolean): PlanDigest {
  const digests = parts.map(({ digest }) => digest);
  return { keyed, whole: wholeDigest(digests), parts: digests, shapes: [...new Set(parts.map(({ shape }) => shape))] };
}
