import type { DigestPart } from './digest-v1.js';
import type { StoredRecord } from './record.js';

// What the gate is told. All of it is plain data.

export interface Pull {
  readonly number: number;
  readonly head: string;
}

/** A pull request behind an apply, with what our comments on it hold. */
export interface PullFacts {
  /** With its final head. */
  readonly pull: Pull;
  readonly records: readonly StoredRecord[];
  /** The run is for an earlier head than the pull request now has. */
  readonly outdated?: boolean;
  /** It was closed and not merged. */
  readonly rejected?: boolean;
}

/** A plan with changes that is about to be applied. */
export interface FreshPlan {
  readonly id: string;
  /** The root project's directory: ids are unique only within one. */
  readonly root: string;
  readonly destroy: boolean;
  /** Undefined where the backend cannot save a plan. `keyed` has the same changes, where the run has a digest-key. */
  readonly parts: { readonly plain: readonly DigestPart[]; readonly keyed?: readonly DigestPart[] } | undefined;
  /** Tells the target's present state from every other. Needed only where `needsStateVersion` says so. */
  readonly stateVersion?: string;
}
