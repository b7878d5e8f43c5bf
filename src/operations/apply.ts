import fs from 'node:fs';
import path from 'node:path';
import { fail } from '../core/problems.js';
import type { Failure } from '../report/results.js';
import { onlyReads } from '../review/compare.js';
import { StepFailure, Stop } from '../steps/failure.js';
import { stepsOfHook } from '../steps/hooks.js';
import { around } from '../steps/interpreter.js';
import { stopIfCancelled } from '../steps/task.js';
import { autoApproves } from '../terraform/arguments.js';
import { argumentsFromEnvironment, findFlag, isOn, onlyFlags, savedPlanOf, withoutFlags } from '../terraform/flags.js';
import { runApply, stateVersion } from './apply-process.js';
import type { Approval } from './approval.js';
import { checkProtected, makePlan, refuseUnapplied } from './plan.js';
import { findingsOf, partsOf, type Plan, showPlan } from './read-plan.js';
import { readOutputs, readState } from './state.js';
import type { SharedStateGuard } from './state-guard.js';
import type { Workdir } from './workdir.js';

const ONLY_FOR_APPLY = ['auto-approve', 'backup', 'state-out'];
const ALSO_FOR_APPLY = [
  'lock',
  'lock-timeout',
  'parallelism',
  'state',
  'state-out',
  'backup',
  'compact-warnings',
  'json',
];
const LOCK_WAIT = '-lock-timeout=5m';

/** What decides whether a target's apply may go on. */
export interface ApplyRules {
  readonly guard: SharedStateGuard;
  readonly approval: Approval;
  /** The ids of the targets that depend on this one and run after it. */
  readonly dependents: readonly string[];
  /** The changes are wanted in the results. */
  readonly reported: boolean;
}

interface Request {
  readonly subcommand: string;
  readonly args: readonly string[];
  /** The words from TF_CLI_ARGS, which Terraform reads before all others. */
  readonly ambient: readonly string[];
  readonly all: readonly string[];
}

function hasAnythingToCheck({ task, site }: Workdir, { dependents, reported }: ApplyRules, { all }: Request): boolean {
  const { host, scope } = task;
  const planHooks =
    !site.inHook && ['before', 'after'].some((when) => stepsOfHook(scope, `${when}TerraformPlan`).length > 0);
  const mayTearDown = dependents.length > 0 && (savedPlanOf(all) !== undefined || isOn(all, 'destroy'));
  return !host.passthrough || reported || planHooks || mayTearDown || scope.texts(['protect']).length > 0;
}

async function readSavedPlan(workdir: Workdir, name: string, args: readonly string[]): Promise<Plan> {
  const source = path.resolve(workdir.directory, name);
  if (!fs.existsSync(source)) {
    fail(`there is no saved plan at ${name}`, undefined, "Its path is relative to the target's directory.");
  }
  // A private copy, so that the file that is applied is the file that was checked.
  const file = workdir.task.files.write('.tfplan', fs.readFileSync(source));
  const words = workdir.words('apply', args);
  const json = await showPlan(workdir, file);
  const { stdout: text } = await workdir.capture(['show', '-no-color', file], { quiet: true });
  await workdir.task.log.write('plan', text);
  return { file, json, words, text, findings: findingsOf(workdir, json, text, Boolean(json.applyable)) };
}

function planFor(workdir: Workdir, { subcommand, args, ambient, all }: Request): Promise<Plan> {
  const saved = savedPlanOf(all);
  if (saved !== undefined) return readSavedPlan(workdir, saved, args);
  // The plan is the apply's own, so it gets the apply's words from the environment and not a plan's.
  return makePlan(workdir, {
    defaults: workdir.intent.unattended ? [LOCK_WAIT] : [],
    ambient: withoutFlags(ambient, ONLY_FOR_APPLY),
    args: [...(subcommand === 'destroy' ? ['-destroy'] : []), ...withoutFlags(args, ONLY_FOR_APPLY)],
  });
}

/** A saved plan does not say that it was made with -destroy, but it leaves nothing behind. */
function tearsDown({ subcommand, all }: Request, { json, findings }: Plan): boolean {
  const left = json?.planned_values?.root_module;
  const empties = findings.changes.length > 0 && !left?.resources?.length && !left?.child_modules?.length;
  return subcommand === 'destroy' || isOn(all, 'destroy') || (savedPlanOf(all) !== undefined && empties);
}

async function refusal(
  workdir: Workdir,
  { approval, dependents }: ApplyRules,
  request: Request,
  plan: Plan,
): Promise<Failure | undefined> {
  const { id, host } = workdir.task;
  const { subcommand, all } = request;
  const destroy = tearsDown(request, plan);
  if (destroy && dependents.length > 0) {
    return {
      message: `this would destroy ${id} before ${dependents.join(', ')}, which depends on it`,
      fix: 'Use the command destroy, which goes in the right order.',
    };
  }
  const autoApprove = autoApproves(workdir.settings, subcommand);
  const { json } = plan;
  if (approval.kind === 'gate') {
    if (json && onlyReads(plan.findings)) return undefined;
    const parts = json && ((keyed: boolean): ReturnType<typeof partsOf> => partsOf(workdir, json, keyed));
    return approval.gate?.({
      id,
      autoApprove,
      destroy,
      parts,
      stateVersion: () => stateVersion(workdir),
    });
  }
  if (savedPlanOf(all) !== undefined || (findFlag(all, 'auto-approve') ? isOn(all, 'auto-approve') : autoApprove)) {
    return undefined;
  }
  if (!approval.confirm) {
    return {
      message: `${subcommand} needs approval, and cannot ask for it here`,
      fix: 'Add -auto-approve, or run one target at a time.',
    };
  }
  await workdir.task.log.flush();
  const agreed = await approval.confirm(`${destroy ? 'Destroy' : 'Apply this plan to'} ${id}?`);
  stopIfCancelled(host);
  return agreed ? undefined : { message: `the ${subcommand} was not approved` };
}

function applyWords(workdir: Workdir, { subcommand, args, ambient, all }: Request, plan: Plan): string[] {
  const { host, scope } = workdir.task;
  const own = [
    '-input=false',
    ...(host.passthrough ? [] : ['-no-color']),
    ...(workdir.intent.unattended ? [LOCK_WAIT] : []),
  ];
  if (plan.file === undefined) {
    // With no file, Terraform plans once more, and nothing can vouch for that plan.
    if (scope.texts(['protect']).length > 0) {
      fail('the backend cannot save a plan, so "protect" cannot be enforced on an apply');
    }
    return workdir.words(subcommand, [...own, '-auto-approve', ...args]);
  }
  // The plan's own variables, to the letter: Terraform refuses a value that differs.
  const ephemeral = [...workdir.module.variables.values()].some((variable) => variable.ephemeral);
  const variables = ephemeral ? onlyFlags([...ambient, ...plan.words.slice(1)], ['var', 'var-file']) : [];
  return ['apply', ...own, ...variables, ...onlyFlags(all, ALSO_FOR_APPLY), plan.file];
}

async function checkedApply(workdir: Workdir, rules: ApplyRules, request: Request): Promise<void> {
  const { findings } = workdir;
  const earlier = findings.apply;
  let plan: Plan;
  try {
    plan = await around(workdir.site, ['TerraformPlan'], async () => {
      const made = await planFor(workdir, request);
      findings.addPlan(made.findings);
      // Until it has passed everything below.
      if (made.findings.changed) findings.apply ??= 'refused';
      checkProtected(workdir, made.findings);
      return made;
    });
    refuseUnapplied(workdir, request.subcommand);
    const refused = plan.findings.changed ? await refusal(workdir, rules, request, plan) : undefined;
    if (refused) throw new StepFailure(refused);
  } catch (thrown) {
    if (thrown instanceof Stop) findings.apply = earlier;
    throw thrown;
  }
  findings.apply = earlier;
  if (plan.findings.changed) {
    return runApply(workdir, request.subcommand, applyWords(workdir, request, plan), plan.json);
  }
  if (workdir.site.cwd === undefined) {
    [findings.outputs, findings.publishOutputs] = [
      (await readState(workdir))?.outputs ?? (await readOutputs(workdir)),
      true,
    ];
  }
}

/** `apply` and `destroy`: planned first and checked, unless a person at a terminal has nothing to check or report. */
export async function applyStep(
  workdir: Workdir,
  rules: ApplyRules,
  subcommand: string,
  args: readonly string[],
): Promise<string> {
  const { findings } = workdir;
  const { host } = workdir.task;
  const ambient = argumentsFromEnvironment(workdir.environment(), subcommand);
  const request = { subcommand, args, ambient, all: [...ambient, ...args] };
  await rules.guard.inTurn(workdir, request.all, async () => {
    if (!host.dryRun && hasAnythingToCheck(workdir, rules, request)) return checkedApply(workdir, rules, request);
    const words = workdir.words(subcommand, args);
    refuseUnapplied(workdir, subcommand);
    const exit = await workdir.stream(words, host.passthrough);
    if (exit.code !== 0) workdir.fail(subcommand, exit);
    [findings.apply, findings.outputs] = ['applied', undefined];
  });
  findings.plannedOutputs = undefined;
  return '';
}
