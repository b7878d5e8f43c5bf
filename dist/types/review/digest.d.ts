import type { PlanDigest } from '../report/results.js';
import type { Ignored } from '../terraform/patterns.js';
import type { PlanJson } from '../terraform/plan-json.js';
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
export declare const wholeDigest: (parts: readonly string[]) => string;
/** A digest for each change, over the attributes that it changes and nothing else. */
export declare function digestParts(plan: PlanJson, options: DigestOptions): DigestPart[];
export declare function planDigest(parts: readonly DigestPart[], keyed: boolean): PlanDigest;
