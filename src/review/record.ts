import { deflateRawSync, inflateRawSync } from 'node:zlib';
import * as v from 'valibot';
import { planState } from '../report/report.js';
import { hasChanges, hasDestroys, runFailed, type RunResult } from '../report/results.js';

const RECORD_VERSION = 1;

/** The most of a comment that its record may take. */
const MAX_LENGTH = 24_000;

const ENTRY = v.object({
  id: v.string(),
  /** Absent where the target had no plan that could be reviewed. */
  digest: v.optional(v.string()),
  parts: v.optional(v.array(v.string())),
  shapes: v.optional(v.array(v.string())),
  provisional: v.optional(v.boolean()),
});

const OUTCOME = v.object({
  id: v.string(),
  word: v.string(),
  halfway: v.optional(v.boolean()),
  state: v.optional(v.string()),
});

const RECORD = v.object({
  head: v.string(),
  /** The root project's directory: ids are unique only within one. */
  root: v.string(),
  keyed: v.boolean(),
  labels: v.array(v.string()),
  /** Targets without changes are left out. */
  targets: v.array(ENTRY),
  /** Some targets with changes did not fit. */
  incomplete: v.optional(v.boolean()),
  outcomes: v.optional(v.array(OUTCOME)),
});

/** What a pull request's comment showed, for the apply to compare with. */
export type PlanRecord = v.InferOutput<typeof RECORD>;
export type Entry = v.InferOutput<typeof ENTRY>;
export type Outcome = v.InferOutput<typeof OUTCOME>;

export const NO_RECORD = '<!-- terrascript-action record none -->';

/** Base64url has no `>`, so nothing in a record can end its HTML comment. */
export const encodeRecord = (record: PlanRecord): string =>
  `<!-- terrascript-action record v${RECORD_VERSION} ${deflateRawSync(JSON.stringify(record)).toString('base64url')} -->`;

/** What a comment holds in place of a record, or the record. `why` ends a sentence about the comment. */
export type StoredRecord =
  | { readonly kind: 'trusted'; readonly record: PlanRecord }
  | { readonly kind: 'absent' | 'newer' | 'damaged' | 'edited'; readonly why: string };

export const trustedRecord = (stored: StoredRecord | undefined): PlanRecord | undefined =>
  stored?.kind === 'trusted' ? stored.record : undefined;

export function decodeRecord(line: string): StoredRecord {
  const [, version, data = ''] = /^<!-- terrascript-action record v(\d+) ([\w-]+) -->$/.exec(line) ?? [];
  if (version === undefined) return { kind: 'absent', why: 'has no record of its plan' };
  if (Number(version) !== RECORD_VERSION) {
    return { kind: 'newer', why: `has a record of version ${version}, which this release cannot read` };
  }
  try {
    const json = inflateRawSync(Buffer.from(data, 'base64url'), { maxOutputLength: 1 << 24 }).toString();
    return { kind: 'trusted', record: v.parse(RECORD, JSON.parse(json)) };
  } catch {
    return { kind: 'damaged', why: 'has a damaged record' };
  }
}

export const LABELS = {
  changes: 'terraform:changes',
  destroy: 'terraform:destroy',
  failed: 'terraform:failed',
} as const;

export const labelsFor = (result: RunResult): string[] => [
  ...(result.targets.some(hasChanges) ? [LABELS.changes] : []),
  ...(result.targets.some(hasDestroys) ? [LABELS.destroy] : []),
  ...(runFailed(result) ? [LABELS.failed] : []),
];

/** Sheds the per-resource digests of the largest targets, and then whole targets, until the record fits. */
export function makeRecord(result: RunResult, head: string): PlanRecord {
  // A failed beforeAll or afterSuccess may be a policy's veto, and then nothing counts as reviewed.
  const vetoed = Boolean(result.errors?.length);
  const entries = result.targets.flatMap((target): Entry[] =>
    planState(target).map(([id, digest]) =>
      digest === undefined || vetoed
        ? { id }
        : {
            id,
            digest,
            parts: [...(target.digest?.parts ?? [])],
            shapes: [...(target.digest?.shapes ?? [])],
            provisional: target.provisional && true,
          },
    ),
  );
  const base = {
    head,
    root: result.root,
    keyed: result.targets.some(({ digest }) => digest?.keyed),
    labels: labelsFor(result),
  };
  const fits = (record: PlanRecord): boolean => encodeRecord(record).length <= MAX_LENGTH;
  const largest = entries.reduce((most, { parts = [] }) => Math.max(most, parts.length), 0);
  for (let most = largest; most >= 0; most = most === 0 ? -1 : Math.min(1024, Math.floor(most / 2))) {
    for (const shed of ['parts', 'shapes'] as const) {
      for (const entry of entries) if ((entry[shed]?.length ?? 0) > most) entry[shed] = undefined;
      if (fits({ ...base, targets: entries })) return { ...base, targets: entries };
    }
  }
  for (let kept = entries.length; ;) {
    kept = Math.floor(kept * 0.8);
    const record = { ...base, targets: entries.slice(0, kept), incomplete: true };
    if (fits(record)) return record;
  }
}
