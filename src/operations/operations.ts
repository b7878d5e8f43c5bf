import path from 'node:path';
import { hookSubject, isApply, needsInit, switchesWorkspace } from '../config/subcommands.js';
import { around } from '../steps/hooks.js';
import type { TerraformWords } from '../steps/syntax.js';
import { directoryOf, type Site } from '../steps/task.js';
import { findFlag, isOn, wantsHelp } from '../terraform/flags.js';
import { applyStep } from './apply.js';
import { driftStep } from './drift.js';
import { ensureInit, runInit } from './init.js';
import { planStep, refuseUnapplied } from './plan.js';
import { learnOutputs, readState } from './state.js';
import { guardOf } from './state-guard.js';
import { Workdir } from './workdir.js';

const PRINTS_STATE = ['show', 'output', 'state', 'refresh', 'import', 'console'];
const TAKES_NO_COLOR = ['validate', 'refresh', 'import', 'test'];

async function plainStep(
  workdir: Workdir,
  subcommand: string,
  args: readonly string[],
  capture: boolean,
): Promise<string> {
  const { run } = workdir.task;
  // Validation never prompts, and its diagnostics belong in the report.
  const passthrough = run.passthrough && subcommand !== 'validate';
  if (!passthrough && !capture && PRINTS_STATE.includes(subcommand) && !run.options.dryRun) await readState(workdir);
  const plain = !passthrough && TAKES_NO_COLOR.includes(subcommand) && !findFlag(args, 'no-color');
  const words = workdir.words(subcommand, plain ? ['-no-color', ...args] : args);
  if (['refresh', 'import', 'test'].includes(subcommand)) refuseUnapplied(workdir, subcommand);
  if (subcommand === 'refresh' || subcommand === 'import') guardOf(run).check(workdir, args);
  const exit = capture ? await workdir.capture(words) : await workdir.stream(words, passthrough);
  if (exit.code !== 0) workdir.fail(subcommand, exit);
  if (subcommand === 'validate') workdir.noteDiagnostics(exit);
  if (switchesWorkspace(subcommand, args)) workdir.task.switchedWorkspace = true;
  // Whoever asked for the output has it; the log must not show what is sensitive in it.
  if (capture && subcommand === 'output' && isOn(args, 'json')) learnOutputs(workdir, exit.stdout);
  return exit.stdout;
}

/** Runs a Terraform step inside its hooks. With `capture`, resolves to its stdout and keeps that out of the log. */
export async function runTerraform(
  outer: Site,
  words: TerraformWords,
  capture: boolean = false,
): Promise<string | undefined> {
  const { subcommand, args, chdir } = words;
  const site = chdir === undefined ? outer : { ...outer, cwd: path.resolve(directoryOf(outer), chdir) };
  if (wantsHelp([subcommand, ...args])) {
    const workdir = new Workdir(site, words.binary);
    const exit = await workdir.stream(
      [subcommand === 'drift' ? 'plan' : subcommand, ...args],
      site.task.run.passthrough,
    );
    return exit.code === 0 ? '' : workdir.fail(subcommand, exit);
  }
  // A drift check is a plan, so it gets what a plan's hooks prepare.
  const subject = `Terraform${hookSubject(subcommand === 'drift' ? 'plan' : subcommand)}`;
  return around(site, ['Terraform', subject], async () => {
    const workdir = new Workdir(site, words.binary);
    if (subcommand === 'init') return runInit(workdir, args, capture);
    if (['plan', 'drift'].includes(subcommand) || isApply(subcommand)) {
      guardOf(site.task.run).checkConfig(workdir, args);
    }
    if (needsInit(subcommand) || subcommand === 'drift') await ensureInit(workdir, subcommand);
    if (subcommand === 'plan') return planStep(workdir, args, capture);
    if (subcommand === 'drift') return driftStep(workdir, args);
    return isApply(subcommand) ? applyStep(workdir, subcommand, args) : plainStep(workdir, subcommand, args, capture);
  });
}
