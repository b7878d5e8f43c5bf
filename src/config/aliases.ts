import { error, fail, type Problem } from '../core/problems.js';
import { MAX_CHARACTERS, MAX_NESTING, MAX_VALUES } from './limits.js';
import { entriesOf, mapChildren, type Mapping, type Node } from './node.js';

/** Replaces each `"@X"` and `$X` that the file itself defines, and drops the definitions, which no other file sees. */
export function expandAliases(file: Mapping, problems: Problem[]): Mapping {
  const definitions = new Map<string, Node>();
  const entries = new Map(file.entries);
  for (const [section, sign] of [
    ['aliases', '@'],
    ['definitions', '$'],
  ] as const) {
    for (const [name, node] of entriesOf(file.entries.get(section))) {
      definitions.set(name.startsWith(sign) ? name : sign + name, node);
    }
    if (file.entries.get(section)?.kind === 'map') entries.delete(section);
  }
  if (definitions.size === 0) return { ...file, entries };

  let [values, characters] = [0, 0];
  function expand(node: Node, trail: readonly string[], depth: number): Node {
    if (depth > 2 * MAX_NESTING) fail(`aliases are nested more than ${MAX_NESTING} levels deep`, node.at);
    if (trail.length > 0 && ++values > MAX_VALUES) fail(`aliases expand to more than ${MAX_VALUES} values`, node.at);
    if (node.kind !== 'scalar') return mapChildren(node, (inner) => expand(inner, trail, depth + 1));
    if ((characters += node.text.length) > MAX_CHARACTERS) {
      fail(`aliases expand to more than ${MAX_CHARACTERS} characters`, node.at);
    }
    const definition = definitions.get(node.text);
    if (!definition) return node;
    if (trail.includes(node.text)) {
      problems.push(error(`aliases form a cycle: ${[...trail, node.text].join(' → ')}`, node.at));
      return node;
    }
    const expanded = expand(definition, [...trail, node.text], depth + 1);
    return { ...expanded, keyAt: node.keyAt, override: node.override ?? expanded.override };
  }
  return expand({ ...file, entries }, [], 0) as Mapping;
}
