import path from 'node:path';
import { changedAttributes, markedValues } from './attributes.js';
import { flagValues } from './flags.js';
import { literalsIn } from './hcl.js';
import { listDirectory, readOutline, type TerraformModule } from './module.js';
import { type PlanJson, resourcesOf, type StateValues } from './plan-json.js';

function* inState(state: StateValues | undefined): Generator<unknown> {
  for (const { value, sensitive } of Object.values(state?.outputs ?? {})) yield* markedValues(value, sensitive);
  for (const { values, sensitive_values: marks } of resourcesOf(state?.root_module)) yield* markedValues(values, marks);
}

/** Every scalar that a plan, or a state, marks sensitive anywhere. */
export function* sensitiveValues(plan: PlanJson): Generator<unknown> {
  for (const [name, declared] of Object.entries(plan.configuration?.root_module?.variables ?? {})) {
    yield* markedValues([declared.default, plan.variables?.[name]?.value], declared.sensitive);
  }
  const resources = [...(plan.resource_changes ?? []), ...(plan.resource_drift ?? [])];
  for (const change of [...resources.map((resource) => resource.change), ...Object.values(plan.output_changes ?? {})]) {
    yield* markedValues(change.before, change.before_sensitive);
    yield* markedValues(change.after, change.after_sensitive);
  }
  for (const state of [plan.planned_values, plan.prior_state?.values, plan.values]) yield* inState(state);
}

/**
 * The values on their way to sensitive and ephemeral variables through files, flags and the environment. A plan that
 * fails leaves no JSON to learn them from, and its error may quote them.
 */
export function* sensitiveInputs(
  module: TerraformModule,
  args: readonly string[],
  env: Readonly<Record<string, string | undefined>>,
): Generator<string> {
  const secret = [...module.variables].filter(([, { sensitive, ephemeral }]) => sensitive || ephemeral);
  if (secret.length === 0) return;
  const automatic = listDirectory(module.directory).filter((name) =>
    /(^terraform|\.auto)\.tfvars(\.json)?$/.test(name),
  );
  const files = [...automatic, ...flagValues(args, 'var-file')].map((file) =>
    readOutline(path.resolve(module.directory, file)),
  );
  const assignments = flagValues(args, 'var');
  for (const [name, { defaults }] of secret) {
    const flags = assignments.filter((text) => text.startsWith(`${name}=`)).map((text) => text.slice(name.length + 1));
    const given = [...flags, env[`TF_VAR_${name}`] ?? ''];
    yield* [...defaults, ...given, ...given.filter((text) => /^\s*[[{]/.test(text)).flatMap(literalsIn)];
    for (const { attributes } of files) yield* literalsIn(attributes.get(name) ?? '');
  }
}

/** Whether applying a plan makes sensitive values that the plan cannot name yet. */
export function makesSecrets(plan: PlanJson): boolean {
  const changes = [
    ...(plan.resource_changes ?? []).map(({ change }) => change),
    ...Object.values(plan.output_changes ?? {}),
  ];
  return changes.some((change) => changedAttributes(change).some(({ unknown, sensitive }) => unknown && sensitive));
}
