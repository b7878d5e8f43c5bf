import { inherit } from './inherit.js';
import {
  child,
  EMPTY,
  entriesOf,
  getIn,
  isBlank,
  isNull,
  itemsOf,
  mapChildren,
  type Mapping,
  type Node,
  type Path,
  setIn,
} from './node.js';
import { TERRAFORM_KEYS } from './schema.js';

const SPELLINGS = new Map<string, Path>([
  ['scripts', ['actions']],
  ['target', ['targets']],
  ['config.command', ['terraform', 'terraformCommand']],
  ['config.infrastructureDirectory', ['terraform', 'cwd']],
  ['config.logging.level', ['config', 'logLevel']],
  ...Object.keys(TERRAFORM_KEYS).map((key): [string, Path] => [`config.${key}`, ['terraform', key]]),
]);

/** The path at which a key is kept, whichever way it is spelled. */
export const canonical = (path: Path): Path => SPELLINGS.get(path.join('.')) ?? path;

/** The keys under `config` that are kept under `terraform`. */
export const TERRAFORM_KEYS_IN_CONFIG = Object.keys(TERRAFORM_KEYS);

/** Every form of dependsOn as name → {target?, mocks?}, so that layers merge. */
function dependencies(node: Node): Node {
  if (isNull(node)) return node;
  const written = node.kind === 'map' ? entriesOf(node) : [];
  for (const item of node.kind === 'map' ? [] : itemsOf(node)) {
    if (item.kind === 'scalar') written.push([item.text, { ...EMPTY, at: item.at, keyAt: item.at }]);
  }
  const entries = written.map(([name, entry]): [string, Node] => {
    if (entry.kind !== 'scalar' || (isNull(entry) && !isBlank(entry))) return [name, entry];
    const fields = new Map(isBlank(entry) ? [] : [['target', entry]]);
    return [name, { kind: 'map', entries: fields, at: entry.at, keyAt: entry.keyAt }];
  });
  // Lists replace what is inherited.
  const override = node.override ?? node.kind !== 'map';
  return { kind: 'map', entries: new Map(entries), at: node.at, keyAt: node.keyAt, override };
}

/** Moves each key of a file, and of its targets, to its one spelling. Where both are given, that spelling wins. */
export function respell(layer: Mapping): Mapping {
  let result: Node | undefined = layer;
  for (const [spelling, path] of SPELLINGS) {
    const from = spelling.split('.');
    const moved = getIn(layer, from);
    if (!moved) continue;
    const present = getIn(result, path);
    const both = present && !isBlank(present) ? (inherit(moved, present, path) ?? present) : moved;
    result = setIn(setIn(result, from, undefined), path, { ...both, underConfig: !present && path[0] === 'terraform' });
  }
  const dependsOn = child(result, 'dependsOn');
  if (dependsOn) result = setIn(result, ['dependsOn'], dependencies(dependsOn));
  const targets = child(result, 'targets');
  if (targets) {
    const respelled = mapChildren(targets, (overrides) => (overrides.kind === 'map' ? respell(overrides) : overrides));
    result = setIn(result, ['targets'], respelled);
  }
  return result as Mapping;
}
