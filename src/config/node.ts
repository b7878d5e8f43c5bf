import type { Place } from '../core/problems.js';
import { isRecord, scalarText } from '../core/values.js';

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

export const EMPTY: Mapping = { kind: 'map', entries: new Map() };

export const isNull = (node: Node | undefined): boolean => node?.kind === 'scalar' && node.value === null;
export const isBlank = (node: Node | undefined): boolean => node?.kind === 'scalar' && isNull(node) && node.text === '';
export const entriesOf = (node: Node | undefined): [string, Node][] => (node?.kind === 'map' ? [...node.entries] : []);

/** A lone value stands for a list of one. */
export function itemsOf(node: Node | undefined): readonly Node[] {
  if (node === undefined || isNull(node)) return [];
  return node.kind === 'list' ? node.items : [node];
}

export function child(node: Node | undefined, key: string): Node | undefined {
  if (node?.kind === 'map') return node.entries.get(key);
  return node?.kind === 'list' && /^\d+$/.test(key) ? node.items[Number(key)] : undefined;
}

export const getIn = (node: Node | undefined, path: Path): Node | undefined => path.reduce(child, node);

/** A copy of `root` with `value` at `path`; undefined removes the entry. */
export function setIn(root: Node | undefined, [key, ...rest]: Path, value: Node | undefined): Node | undefined {
  if (key === undefined) return value;
  const next = setIn(child(root, key), rest, value);
  if (root?.kind === 'list') return { ...root, items: root.items.toSpliced(Number(key), 1, ...(next ? [next] : [])) };
  const map = root?.kind === 'map' ? root : EMPTY;
  const entries = new Map(map.entries);
  if (next) entries.set(key, next);
  else entries.delete(key);
  return { ...map, entries };
}

export function mapChildren(node: Node, change: (child: Node, key: string) => Node): Node {
  if (node.kind === 'scalar') return node;
  if (node.kind === 'list') return { ...node, items: node.items.map((item, index) => change(item, String(index))) };
  return { ...node, entries: new Map(entriesOf(node).map(([key, value]) => [key, change(value, key)])) };
}

export function* scalarsOf(node: Node | undefined): Generator<Scalar> {
  if (node?.kind === 'scalar') yield node;
  else if (node) for (const inner of node.kind === 'list' ? node.items : node.entries.values()) yield* scalarsOf(inner);
}

/** The plain value, with templates left as text. */
export function toPlain(node: Node): unknown {
  if (node.kind === 'scalar') return node.value;
  if (node.kind === 'list') return node.items.map(toPlain);
  return Object.fromEntries(entriesOf(node).map(([key, value]) => [key, toPlain(value)]));
}

/** Wraps a plain value. Parts that are the same as in `previous` keep their place and their spelling. */
export function fromPlain(value: unknown, origin: { at?: Place; literal: boolean }, previous?: Node): Node {
  const located = { at: previous?.at ?? origin.at, keyAt: previous?.keyAt, override: previous?.override };
  const wrap = (inner: unknown, key: string): Node => fromPlain(inner, origin, child(previous, key));
  if (Array.isArray(value)) return { kind: 'list', ...located, items: value.map((item, i) => wrap(item, String(i))) };
  if (isRecord(value)) {
    const defined = Object.entries(value).filter(([, inner]) => inner !== undefined);
    return { kind: 'map', ...located, entries: new Map(defined.map(([key, inner]) => [key, wrap(inner, key)])) };
  }
  if (previous?.kind === 'scalar' && previous.value === value) return previous;
  const known = value ?? null;
  return { kind: 'scalar', ...located, value: known, text: scalarText(known), literal: origin.literal };
}
