import fs from 'node:fs';
import path from 'node:path';
import * as core from '@actions/core';
import { shortHash } from '../github/comments.js';
import { renderReport, type ReportOptions, SUMMARY_BYTES } from '../report/report.js';
import { hasChanges, hasDestroys, hasFailed, type RunResult } from '../report/results.js';
import { writeResults } from '../report/results-file.js';
import { planIdsOf } from '../review/plan-id.js';

/** A job's outputs may hold 1 MB as UTF-16 in all. */
const MAX_OUTPUTS_LENGTH = 300_000;

export function setOutputs({ targets }: RunResult, resultsFile: string): void {
  const ids = (test: (target: RunResult['targets'][number]) => boolean): string =>
    JSON.stringify(targets.filter(test).map(({ id }) => id));
  core.setOutput('has-changes', targets.some(hasChanges));
  core.setOutput('has-destroys', targets.some(hasDestroys));
  core.setOutput(
    'has-drift',
    targets.some(({ status }) => status === 'drifted'),
  );
  core.setOutput('changed-targets', ids(hasChanges));
  core.setOutput('failed-targets', ids(hasFailed));
  core.setOutput('plans', planIdsOf({ targets }));
  core.setOutput('results-file', resultsFile);
  const outputs = JSON.stringify(
    Object.fromEntries(targets.flatMap((target) => (target.outputs ? [[target.id, target.outputs]] : []))),
  );
  if (outputs.length > MAX_OUTPUTS_LENGTH) {
    core.warning('The outputs are too large for the output "outputs", which is left empty. The results file has them.');
  }
  core.setOutput('outputs', outputs.length > MAX_OUTPUTS_LENGTH ? '' : outputs);
}

/** Shards' artifacts may be downloaded into one directory, so each file has its own name. */
export function saveResults(
  result: RunResult,
  directory: string,
  shard: { index: number; count: number } | undefined,
): string {
  const file = path.join(
    directory,
    `results-${shortHash(result.key ?? '').slice(0, 8)}${shard ? `-${shard.index}-of-${shard.count}` : ''}.json`,
  );
  writeResults(file, result);
  return file;
}

/** The step's summary. It can be written again, so an early version outlasts a kill and a later one replaces it. */
export class Summary {
  #start: number | undefined;

  constructor(private readonly file: string | undefined) {}

  write(markdown: (room: number) => string): void {
    if (!this.file) return;
    // Hooks may have added to the summary too.
    const existing = fs.existsSync(this.file) ? fs.readFileSync(this.file) : Buffer.alloc(0);
    this.#start ??= existing.length < SUMMARY_BYTES / 2 ? existing.length : 0;
    const theirs = existing.subarray(0, this.#start);
    const gap = theirs.length > 0 ? '\n\n' : '';
    fs.writeFileSync(
      this.file,
      Buffer.concat([theirs, Buffer.from(gap + markdown(SUMMARY_BYTES - theirs.length - gap.length))]),
    );
  }

  report(result: RunResult, options: ReportOptions, appendix: string = ''): void {
    this.write((room) => renderReport(result, { ...options, limit: room - Buffer.byteLength(appendix) }) + appendix);
  }
}
