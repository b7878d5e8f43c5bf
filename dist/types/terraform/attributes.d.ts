import type { ValueChange } from './plan-json.js';
export type AttributePath = readonly (string | number)[];
/** One innermost value that differs between the two sides of a change. */
export interface AttributeChange {
    readonly path: AttributePath;
    readonly before: unknown;
    readonly after: unknown;
    /** The new value is known only after apply. */
    readonly unknown: boolean;
    readonly sensitive: boolean;
}
/** A sensitive value is one change as a whole: even its keys may be secret. */
export declare function changedAttributes(change: ValueChange): AttributeChange[];
/** `tags.Name`, `ingress[0].port`. */
export declare const attributeName: (path: AttributePath) => string;
/** Every scalar inside `value` that `marks` calls sensitive. */
export declare function markedValues(value: unknown, marks: unknown): Generator<unknown>;
/** Whether one path is the other, or lies inside it. */
export declare const overlap: (a: AttributePath, b: AttributePath) => boolean;
