import type { Place } from '../core/problems.js';
interface Located {
    readonly at?: Place;
    /** Where the key that holds this value stands. */
    readonly keyAt?: Place;
    /** Tagged `!override`. */
    readonly override?: boolean;
    /** A Terraform setting that was written under `config`, and goes when that section is replaced. */
    readonly underConfig?: boolean;
}
export interface Scalar extends Located {
    readonly kind: 'scalar';
    readonly value: unknown;
    /** As typed: `True`, `1.10`, or nothing at all after a key. */
    readonly text: string;
    /** Computed at run time, so never searched for templates or variables. */
    readonly literal?: boolean;
}
export interface List extends Located {
    readonly kind: 'list';
    readonly items: readonly Node[];
}
export interface Mapping extends Located {
    readonly kind: 'map';
    readonly entries: ReadonlyMap<string, Node>;
}
/** A config value that knows where it came from. Nodes never change, so targets share what they inherit. */
export type Node = Scalar | List | Mapping;
export type Path = readonly string[];
export declare const EMPTY: Mapping;
export declare const isNull: (node: Node | undefined) => boolean;
export declare const isBlank: (node: Node | undefined) => boolean;
export declare const entriesOf: (node: Node | undefined) => [string, Node][];
/** A lone value stands for a list of one. */
export declare function itemsOf(node: Node | undefined): readonly Node[];
export declare function child(node: Node | undefined, key: string): Node | undefined;
export declare const getIn: (node: Node | undefined, path: Path) => Node | undefined;
/** A copy of `root` with `value` at `path`; undefined removes the entry. */
export declare function setIn(root: Node | undefined, [key, ...rest]: Path, value: Node | undefined): Node | undefined;
export declare function mapChildren(node: Node, change: (child: Node, key: string) => Node): Node;
export declare function scalarsOf(node: Node | undefined): Generator<Scalar>;
/** The plain value, with templates left as text. */
export declare function toPlain(node: Node): unknown;
/** Wraps a plain value. Parts that are the same as in `previous` keep their place and their spelling. */
export declare function fromPlain(value: unknown, origin: {
    at?: Place;
    literal: boolean;
}, previous?: Node): Node;
export {};
