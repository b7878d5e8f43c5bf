import fs from 'node:fs';
import path from 'node:path';
import { fail } from '../../config/problems.js';
import type { Stream } from '../../process/child.js';
import type { Failure } from '../../report/results.js';
import { autoApproves } from '../../terraform/arguments.js';
import { findFlag, isOn, onlyFlags, savedPlanOf, withoutFlags } from '../../terraform/flags.js';
import { StepFailure, Stop } from '../failure.js';
import { around, stepsOfHook } from '../hooks.js';
import { stopIfCancelled } from '../task.js';
import {
  argumentsFromEnvironment,
  checkProtected,
  findingsOf,
  makePlan,
  partsOf,
  type Plan,
  showPlan,
} from './plan.js';
import { readOutputs, readState } from './state.js';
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

/** Their words are passed by hand, so that the plan gets them too and the saved plan only those that it takes. */
const WITHOUT_EXTRA_ARGUMENTS = {
  TF_CLI_ARGS: undefined,
  TF_CLI_ARGS_apply: undefined,
  TF_CLI_ARGS_destroy: undefined,
};

function hasAnythingToCheck({ task: { run, scope }, site }: Workdir): boolean {
  const planHooks =
    !site.inHook && ['before', 'after'].some((when) => stepsOfHook(scope, `${when}TerraformPlan`).length > 0);
  return !run.passthrough || run.options.report !== false || planHooks || scope.texts(['protect']).length > 0;
}

async function readSavedPlan(workdir: Workdir, name: string, args: readonly string[]): Promise<Plan> {
  const source = path.resolve(workdir.directory, name);
  if (!fs.existsSync(source))
    fail(`there is no saved plan at ${name}`, undefined, "Its path is relative to the target's directory.");
  // A private copy, so that the file that is applied is the file that was checked.
  const file = workdir.task.run.files.write('.tfplan', fs.readFileSync(source));
  const words = workdir.words('apply', args);
  const json = await showPlan(workdir, file);
  const { stdout: text } = await workdir.capture(['show', '-no-color', file], { quiet: true });
  await workdir.task.log.write('plan', text);
  return { file, json, words, text, findings: findingsOf(workdir, json, text, Boolean(json.applyable)) };
}

async function refusal(
  workdir: Workdir,
  subcommand: string,
  args: readonly string[],
  plan: Plan,
): Promise<Failure | undefined> {
  const { id, run } = workdir.task;
  const autoApprove = autoApproves(workdir.settings, subcommand);
  const { json } = plan;
  if (run.options.unattended)
    return run.options.unattended.gate?.({
      id,
      autoApprove,
      parts: json && ((keyed) => partsOf(workdir, json, keyed)),
    });
  const approved =
    savedPlanOf(args) !== undefined || (findFlag(args, 'auto-approve') ? isOn(args, 'auto-approve') : autoApprove);
  if (approved) return undefined;
  if (!run.serial || !run.output.confirm) {
    return {
      message: `${subcommand} needs approval, and cannot ask for it here`,
      fix: 'Add -auto-approve, or run one target at a time.',
    };
  }
  await workdir.task.log.flush();
  const agreed = await run.output.confirm(`${subcommand === 'destroy' ? 'Destroy' : 'Apply this plan to'} ${id}?`);
  stopIfCancelled(run);
  return agreed ? undefined : { message: `the ${subcommand} was not approved` };
}

async function execApply(workdir: Workdir, subcommand: string, words: readonly string[]): Promise<void> {
  const { run, log, findings } = workdir.task;
  stopIfCancelled(run);
  // The outputs that Terraform prints last may hold a secret that was only just made, so they wait for the state.
  const held: Buffer[] = [];
  const onOutput = (stream: Stream, chunk: Buffer): void | Promise<void> =>
    held.length > 0 || chunk.includes('\nOutputs:') || chunk.includes('complete! Resources')
      ? void held.push(chunk)
      : log.write(stream, chunk);
  const journal = run.options.unattended && run.files.path('.apply.log');
  const before = findings.apply;
  findings.apply = 'partial';
  const exit = await workdir.stream(words, run.passthrough, { onOutput, journal, env: WITHOUT_EXTRA_ARGUMENTS });
  if (exit.code !== 0) {
    // These stop Terraform before it changes anything, so the review still holds to the letter.
    if (/Error acquiring the state lock|Saved plan is stale/.test(exit.stderr)) findings.apply = before;
    if (run.signal?.aborted && !/errored\.tfstate|releasing the state lock/.test(exit.stderr)) {
      throw new Stop('cancelled', `the ${subcommand} was interrupted; Terraform saved what it had done`);
    }
    workdir.fail(subcommand, exit);
  }
  findings.apply = 'applied';
  workdir.noteDiagnostics(exit);
  if (run.signal?.aborted) return;
  const state = await readState(workdir);
  if (!state) return;
  await log.write('stdout', Buffer.concat(held));
  if (workdir.site.cwd === undefined) [findings.outputs, findings.publishOutputs] = [state.outputs, true];
}

function applyWords(workdir: Workdir, subcommand: string, args: readonly string[], plan: Plan): string[] {
  const { run } = workdir.task;
  const own = [
    '-input=false',
    ...(run.passthrough ? [] : ['-no-color']),
    ...(run.options.unattended ? [LOCK_WAIT] : []),
  ];
  if (plan.file === undefined) {
    // With no file, Terraform plans once more, and nothing can vouch for that plan.
    if (workdir.task.scope.texts(['protect']).length > 0)
      fail('the backend cannot save a plan, so "protect" cannot be enforced on an apply');
    return workdir.words(subcommand, [...own, '-auto-approve', ...args]);
  }
  // The plan's own variables, to the letter: Terraform refuses a value that differs.
  const ephemeral = [...workdir.module.variables.values()].some((variable) => variable.ephemeral);
  const variables = ephemeral ? onlyFlags(plan.words.slice(1), ['var', 'var-file']) : [];
  return ['apply', ...own, ...variables, ...onlyFlags(args, ALSO_FOR_APPLY), plan.file];
}

async function checkedApply(workdir: Workdir, subcommand: string, args: readonly string[]): Promise<void> {
  const { run, findings } = workdir.task;
  const saved = savedPlanOf(args);
  let plan: Plan;
  try {
    plan = await around(workdir.site, ['TerraformPlan'], async () => {
      const planArgs = [...(subcommand === 'destroy' ? ['-destroy'] : []), ...withoutFlags(args, ONLY_FOR_APPLY)];
      const made =
        saved === undefined
          ? await makePlan(workdir, run.options.unattended ? [LOCK_WAIT] : [], planArgs)
          : await readSavedPlan(workdir, saved, args);
      findings.addPlan(made.findings);
      findings.apply ??= made.findings.changed ? 'refused' : undefined;
      checkProtected(workdir, made.findings);
      return made;
    });
    const provisional = [...findings.provisional];
    if (provisional.length > 0)
      fail(`this plan rests on outputs of ${provisional.join(', ')} that are not applied yet`);
    const refused = plan.findings.changed ? await refusal(workdir, subcommand, args, plan) : undefined;
    if (refused) throw new StepFailure(refused);
  } catch (thrown) {
    if (thrown instanceof Stop && findings.apply === 'refused') findings.apply = undefined;
    throw thrown;
  }
  if (findings.apply === 'refused') findings.apply = undefined;
  if (plan.findings.changed) return execApply(workdir, subcommand, applyWords(workdir, subcommand, args, plan));
  if (workdir.site.cwd !== undefined) return;
  [findings.outputs, findings.publishOutputs] = [
    (await readState(workdir))?.outputs ?? (await readOutputs(workdir)),
    true,
  ];
}

/** `apply` and `destroy`: planned first and checked, unless a person at a terminal has nothing to check or report. */
export async function applyStep(workdir: Workdir, subcommand: string, args: readonly string[]): Promise<string> {
  const { run, findings } = workdir.task;
  const plain = run.options.dryRun === true || !hasAnythingToCheck(workdir);
  await run.guard.inTurn(workdir, args, async () => {
    if (!plain) return checkedApply(workdir, subcommand, [...argumentsFromEnvironment(workdir, subcommand), ...args]);
    const words = workdir.words(subcommand, args);
    if (findings.provisional.size > 0) fail('an apply cannot use mocks, or outputs that are not applied yet');
    const exit = await workdir.stream(words, run.passthrough);
    if (exit.code !== 0) workdir.fail(subcommand, exit);
    [findings.apply, findings.outputs] = ['applied', undefined];
  });
  findings.plannedOutputs = undefined;
  return '';
}
