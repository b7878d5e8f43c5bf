import type { Failure } from '../report/results.js';
import type { DigestPart } from '../review/digest-v1.js';

/** A plan with changes that is about to be applied. */
export interface ApplyRequest {
  readonly id: string;
  /** Undefined where the backend cannot save a plan. */
  readonly parts: ((keyed: boolean) => readonly DigestPart[]) | undefined;
  /** The config asks for `autoApprove`, which a gate does not obey. */
  readonly autoApprove: boolean;
  readonly destroy: boolean;
  /** Reads what tells the target's present state from every other. */
  readonly stateVersion: () => Promise<string | undefined>;
}

/** Resolves to the reason for a refusal, or to undefined to let the apply go on. */
export type Gate = (request: ApplyRequest) => Promise<Failure | undefined>;

/** Who says yes to an apply. */
export type Approval =
  /** In CI. Without a gate, every plan is applied. */
  | { readonly kind: 'gate'; readonly gate: Gate | undefined }
  /** A person. Without `confirm` nobody can be asked, and the apply needs `-auto-approve`. */
  | { readonly kind: 'prompt'; readonly confirm: ((question: string) => Promise<boolean>) | undefined };
