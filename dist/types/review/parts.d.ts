import type { Ignored } from '../terraform/patterns.js';
import type { PlanJson, ResourceChange } from '../terraform/plan-json.js';
/** The fingerprint of one change. */
export interface DigestPart {
    readonly address: string;
    readonly action: string;
    readonly digest: string;
    /** Covers only the address and the action. */
    readonly shape: string;
    /** The reviewed shape that this may stand for when an apply that failed halfway is run again. */
    readonly resumes?: string;
    /** For a refusal's message: the attributes that change, and those of them that were changed outside Terraform. */
    readonly attributes?: readonly string[];
    readonly drifted?: readonly string[];
    /** The object was deleted outside Terraform. */
    readonly vanished?: boolean;
    /** A secret among its values was left out. */
    readonly hidden?: boolean;
}
export interface DigestOptions {
    readonly ignored: Ignored;
    /** The checkout's own path, which differs from one machine to the next. */
    readonly checkout: string;
    /** Secrets that the plan may hold without marking them. */
    readonly secrets: readonly unknown[];
    readonly key?: string;
}
export declare function hash(text: string, key: string | undefined, length: number): string;
export declare const wholeDigest: (parts: readonly string[]) => string;
export declare const withoutInstanceKeys: (address: string) => string;
/** Without a key, a digest of a secret would let anyone test guesses at it, so secrets are left out. */
export declare function normalizer(plan: PlanJson, { checkout, secrets, key }: DigestOptions): (value: unknown) => unknown;
export declare function everyChange(plan: PlanJson): ResourceChange[];
