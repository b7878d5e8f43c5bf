import fs from 'node:fs';
import path from 'node:path';
import { fail, messageOf } from '../../config/problems.js';
import { literalWords } from '../../config/words.js';
import { type DigestPart, digestParts } from '../../terraform/digest.js';
import { findFlag, isOn } from '../../terraform/flags.js';
import { addressPattern, ignoreList } from '../../terraform/patterns.js';
import { destroys, outputChangesOf, summarizePlan } from '../../terraform/plan.js';
import { asPlan, parseExactJson, type PlanJson } from '../../terraform/plan-json.js';
import { cannotSavePlan, changesInText, diffOf, saysNoChanges, withoutChatter } from '../../terraform/plan-text.js';
import { sensitiveValues } from '../../terraform/sensitive.js';
import { lastLines, StepFailure } from '../failure.js';
import type { PlanFindings } from '../findings.js';
import { stepsOfHook } from '../hooks.js';
import { warn } from '../task.js';
import { readState } from './state.js';
import type { Exit, Workdir } from './workdir.js';

export interface Plan {
  /** Absent where the backend cannot save a plan. */
  readonly file?: string;
  /** Absent also where nothing changes and nobody needs it. */
  readonly json?: PlanJson;
  readonly findings: PlanFindings;
  /** The words that it was made with. */
  readonly words: readonly string[];
  readonly text: string;
}

/** What Terraform itself adds to a subcommand from the environment. */
export const argumentsFromEnvironment = (workdir: Workdir, subcommand: string): string[] => {
  const env = workdir.environment();
  return literalWords(`${env.TF_CLI_ARGS ?? ''} ${env[`TF_CLI_ARGS_${subcommand}`] ?? ''}`);
};

/** The plan's JSON, with its secrets registered and its path given to hooks. */
export async function showPlan(workdir: Workdir, file: string): Promise<PlanJson> {
  const { task } = workdir;
  const stdoutFile = task.run.files.path('.plan.json');
  const exit = await workdir.capture(['show', '-json', file], {
    quiet: true,
    stdoutFile,
    env: { TF_CLI_ARGS_show: undefined },
  });
  const unreadable = (reason: string): StepFailure =>
    new StepFailure({ message: `the plan's JSON could not be read: ${reason}`, output: lastLines(exit.stderr) });
  if (exit.code !== 0) throw unreadable(`terraform show exited with code ${exit.code}`);
  let json: PlanJson;
  try {
    json = asPlan(parseExactJson(fs.readFileSync(stdoutFile, 'utf8')));
  } catch (thrown) {
    // The parser's own message quotes the text, which may be a secret.
    throw unreadable(thrown instanceof SyntaxError ? 'terraform show did not print valid JSON' : messageOf(thrown));
  }
  for (const value of sensitiveValues(json)) task.run.redactor.add(value);
  task.scope.provided.TERRASCRIPT_PLAN_JSON = stdoutFile;
  return json;
}

export function partsOf({ task }: Workdir, json: PlanJson, keyed: boolean): DigestPart[] {
  const { run, scope } = task;
  return digestParts(json, {
    ignored: ignoreList(scope.value(['review', 'ignore'])),
    checkout: run.repository,
    secrets: [...run.secrets, ...task.secrets],
    key: keyed ? run.options.unattended?.digestKey : undefined,
  });
}

export function findingsOf(workdir: Workdir, json: PlanJson, text: string, changed: boolean): PlanFindings {
  const { changes } = summarizePlan(json);
  const outputChanges = outputChangesOf(json);
  const { unattended } = workdir.task.run.options;
  const parts =
    unattended && workdir.task.run.purpose !== 'drift'
      ? partsOf(workdir, json, Boolean(unattended.digestKey))
      : undefined;
  const any = changed || changes.length + outputChanges.length > 0;
  return { directory: workdir.directory, changed: any, changes, outputChanges, diff: diffOf(text), parts };
}

/** Whether anything that runs after a plan may read `TERRASCRIPT_PLAN_JSON`. */
function jsonIsWanted({ task: { scope }, site }: Workdir): boolean {
  const later = [
    'TerraformPlan',
    'Terraform',
    'EachCommand',
    'EachScript',
    'Action',
    'Target',
    'TerraformApply',
    'TerraformDestroy',
  ];
  return (
    site.actions.length > 0 ||
    scope.raw(['plugins']) !== undefined ||
    later.some((hook) => stepsOfHook(scope, `after${hook}`).length > 0)
  );
}

async function planWithoutFile(workdir: Workdir, words: readonly string[]): Promise<{ exit: Exit; plan: Plan }> {
  const exit = await workdir.capture(words);
  const found = changesInText(exit.stdout);
  const changed = exit.code === 2 || !saysNoChanges(exit.stdout);
  // Old secrets can only be learned from the state. Without them the text is not safe to show.
  const text = !changed || (await readState(workdir)) ? withoutChatter(exit.stdout) : '';
  const message = 'the backend cannot save a plan, so changes are read from its text and cannot pass the apply gate';
  warn(workdir.task.run, { message, fix: 'A cloud block, in place of the remote backend, can save plans.' });
  return {
    exit,
    plan: {
      words,
      text,
      findings: {
        directory: workdir.directory,
        changed,
        ...found,
        diff: diffOf(text),
        parts: changed ? undefined : [],
      },
    },
  };
}

async function readPlan(workdir: Workdir, exit: Exit, file: string, words: readonly string[]): Promise<Plan> {
  const text = withoutChatter(exit.stdout);
  const nothing = { directory: workdir.directory, changed: false, changes: [], outputChanges: [] };
  // Reading the JSON costs as much as planning. Exit code and text must agree, and the text must hold no values.
  const plainlyUnchanged = exit.code === 0 && saysNoChanges(text) && !/^(Warning:| {2}# )/m.test(text);
  if (workdir.task.run.options.dryRun || (plainlyUnchanged && !jsonIsWanted(workdir))) {
    return { file, words, text, findings: { ...nothing, parts: workdir.task.run.options.unattended && [] } };
  }
  if (exit.code === 0 || exit.code === 2) {
    const json = await showPlan(workdir, file);
    return { file, json, words, text, findings: findingsOf(workdir, json, text, exit.code === 2) };
  }
  // A failed plan may still list changes. Its text is shown only where its JSON tells what is secret in it.
  const saved = fs.existsSync(file) && !workdir.task.run.signal?.aborted;
  const json = saved ? await showPlan(workdir, file).catch(() => undefined) : undefined;
  if (json) return { json, words, text, findings: { ...findingsOf(workdir, json, text, false), parts: undefined } };
  if (/^Error: /m.test(exit.stderr) && /Refreshing state/.test(exit.stdout) && !workdir.task.run.signal?.aborted)
    await readState(workdir);
  return { words, text: diffOf(text) === '' ? text : '', findings: nothing };
}

/**
 * Plans into a private file, or into the user's own `-out`. The text reaches the log only after the JSON has told
 * which values are secret. `defaults` are flags that the user's own win over.
 */
export async function makePlan(
  workdir: Workdir,
  defaults: readonly string[],
  args: readonly string[],
  print: boolean = true,
): Promise<Plan> {
  const { task } = workdir;
  const given = [...argumentsFromEnvironment(workdir, 'plan'), ...args];
  const wanted = defaults.filter((word) => !findFlag(given, word.slice(1).split('=')[0] ?? ''));
  const base = workdir.words('plan', ['-input=false', '-no-color', '-detailed-exitcode', ...wanted, ...args]);
  const own = findFlag(given, 'out')?.value;
  if (own && task.findings.provisional.size > 0) {
    fail(
      'this plan rests on mocks, or on outputs that are about to change, so it is not saved with -out',
      undefined,
      `Apply ${[...task.findings.provisional].join(', ')} first.`,
    );
  }
  const file = own ? path.resolve(workdir.directory, own) : task.run.files.path('.tfplan');
  const words = own || task.run.options.dryRun ? base : base.toSpliced(1, 0, `-out=${file}`);
  delete task.scope.provided.TERRASCRIPT_PLAN_JSON;

  const first = await workdir.capture(words, {
    shown: base.filter((word) => !/^-(input=false|no-color|detailed-exitcode)$/.test(word)),
  });
  const unsaved = !own && first.code === 1 && cannotSavePlan(first.stderr + first.stdout);
  const { exit, plan } = unsaved
    ? await planWithoutFile(workdir, base)
    : { exit: first, plan: await readPlan(workdir, first, file, words) };
  if (print) await task.log.write('plan', plan.text);
  await task.log.write('stderr', exit.stderr);
  workdir.noteDiagnostics({ ...exit, stdout: plan.text });
  if ((exit.code !== 0 && exit.code !== 2) || plan.json?.errored) {
    task.findings.addPlan({ ...plan.findings, parts: undefined });
    workdir.fail('plan', { code: exit.code || 1, stdout: '', stderr: exit.stderr });
  }
  return plan;
}

/** Throws where a plan deletes or replaces what `protect` lists. */
export function checkProtected({ task }: Workdir, { changes }: PlanFindings): void {
  const patterns = task.scope.texts(['protect']).map(addressPattern);
  const isProtected = (address: string | undefined): boolean =>
    address !== undefined && patterns.some((matches) => matches(address));
  const hit = changes.filter(
    (change) => destroys(change) && (isProtected(change.address) || isProtected(change.movedFrom)),
  );
  if (hit.length === 0) return;
  throw new StepFailure({
    message: `the plan destroys ${hit.length === 1 ? 'a protected resource' : `${hit.length} protected resources`}`,
    resources: hit.map(({ address, action }) => ({
      address,
      note: action === 'delete' ? 'would be destroyed' : 'would be replaced',
    })),
    fix: 'If that is meant, take the pattern out of "protect" in terrascript.yml.',
  });
}

export async function planStep(workdir: Workdir, args: readonly string[], capture: boolean): Promise<string> {
  const { run, findings } = workdir.task;
  // A plan that will not be applied must not block an apply, or fail for one.
  const defaults = run.options.unattended ? [run.purpose === 'apply' ? '-lock-timeout=5m' : '-lock=false'] : [];
  const plan = await run.guard.inTurn(workdir, args, () => makePlan(workdir, defaults, args, !capture));
  findings.addPlan(plan.findings);
  if (workdir.site.cwd === undefined && !isOn(args, 'destroy')) findings.plannedOutputs = plan.json?.output_changes;
  checkProtected(workdir, plan.findings);
  return plan.text;
}
