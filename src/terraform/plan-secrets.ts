import { scalarsIn } from '../core/values.js';
import { Redactor } from '../secrets/redactor.js';
import { anyMark, type AttributeChange, type AttributePath, changedAttributes } from './attributes.js';
import { actionOf, withoutInstanceKeys } from './plan.js';
import { type PlanJson, resourcesOf, type ValueChange } from './plan-json.js';
import { type Origin, Provenance } from './provenance.js';
import { type Marked, markedIn } from './sensitive.js';

/** What a plan or a state tells of secrets. It depends on nothing that another target did, so digests can rest on it. */
export interface PlanSecrets extends Marked {
  /** Names in the code, and values that are proven not to come from a secret. */
  readonly names: readonly string[];
  readonly values: readonly string[];
  /** What this target may show, even where another one suspects it. */
  readonly harmless: readonly string[];
  /** Whether the code alone gives an attribute its new value. */
  readonly isLiteral: (address: string, attribute: string) => boolean;
}

/** The ways in which Terraform prints a resource's type and name. */
export const namesOfResource = ([type, name]: readonly string[]): string[] => [
  `${type}.${name}`,
  `"${type}" "${name}"`,
];

function namesIn(address: string): string[] {
  const steps = withoutInstanceKeys(address).split('.');
  const modules = steps.slice(0, -2).flatMap((step, index) => (index % 2 === 1 ? [`module.${step}`] : []));
  return [...modules, ...namesOfResource(steps.slice(-2))];
}

/** Where a new value holds a secret, whatever stood in its place before was one too. */
function formerSecret({ before, after }: AttributeChange, given: Redactor): string[] {
  if (typeof before !== 'string' || typeof after !== 'string') return [];
  const ranges = given.find(after);
  if (ranges.length === 0) return [];
  const [head, tail] = [after.slice(0, ranges[0]?.[0]), after.slice(ranges.at(-1)?.[1])];
  return before.startsWith(head) && before.endsWith(tail)
    ? [before.slice(head.length, before.length - tail.length)]
    : [];
}

function markedResources(plan: PlanJson): Set<string> {
  const addresses = [
    ...(plan.resource_changes ?? []).flatMap(({ address, change }) =>
      anyMark(change.after_sensitive) ? [address] : [],
    ),
    ...[...resourcesOf(plan.values?.root_module)].flatMap(({ address = '', sensitive_values: marks }) =>
      anyMark(marks) ? [address] : [],
    ),
  ];
  return new Set(addresses.map(withoutInstanceKeys));
}

/** `given` are the secrets that reached Terraform without a mark. `directory` has the code, where that is at hand. */
export function secretsOf(plan: PlanJson, given: readonly unknown[], directory?: string): PlanSecrets {
  const { certain, forced, open } = markedIn(plan);
  const known = new Redactor();
  known.add(given);
  const provenance = directory === undefined ? undefined : new Provenance(directory, markedResources(plan));
  const originOf = (address: string, attribute: string): Origin =>
    provenance?.attribute(withoutInstanceKeys(address), attribute) ?? 'unknown';
  const [names, values, former] = [new Set<string>(), new Set<string>(), new Set<string>()];

  function read(changes: readonly AttributeChange[], origin: (path: AttributePath) => Origin): void {
    for (const change of changes.filter(({ sensitive }) => !sensitive)) {
      const from = origin(change.path);
      if (from !== 'code' && given.length > 0) for (const secret of formerSecret(change, known)) former.add(secret);
      for (const value of from === 'unknown' ? [] : scalarsIn(change.after)) {
        if (typeof value === 'string' && (from === 'code' || !known.holds(value))) values.add(value);
      }
    }
  }
  for (const { address, previous_address: previous = address, change } of plan.resource_changes ?? []) {
    for (const name of [address, previous].flatMap(namesIn)) names.add(name);
    if (actionOf(change) !== 'no-op') read(changedAttributes(change), ([name]) => originOf(address, String(name)));
  }
  const stored = Object.entries(plan.values?.outputs ?? {}).map(
    ([name, { value, sensitive }]): [string, ValueChange] => [
      name,
      { actions: [], after: value, after_sensitive: sensitive },
    ],
  );
  for (const [name, change] of [...Object.entries(plan.output_changes ?? {}), ...stored]) {
    read(changedAttributes(change), () => provenance?.output(name) ?? 'unknown');
  }
  known.add([...former]);
  const shown = open.filter((value) => !known.holds(String(value)));
  known.suspect(forced, shown);
  return {
    certain,
    forced: [...forced, ...former],
    open: shown,
    harmless: [...shown.map(String), ...values].filter((value) => !known.holds(value)),
    names: [...names],
    values: [...values],
    isLiteral: (address, attribute) => originOf(address, attribute) === 'code',
  };
}

export function teach(redactor: Redactor, { certain, forced, open, harmless, names, values }: PlanSecrets): void {
  for (const value of certain) redactor.add(value);
  redactor.suspect(forced, open);
  redactor.clear(harmless);
  for (const name of names) redactor.public.addName(name);
  for (const value of values) redactor.public.addValue(value);
}
