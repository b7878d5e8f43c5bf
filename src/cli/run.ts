import path from 'node:path';
import { getIn } from '../config/node.js';
import { type Project, rootOf } from '../config/project.js';
import { isLogged } from '../config/schema.js';
import { runTargets } from '../engine/run.js';
import type { Selection } from '../engine/selection.js';
import { renderReport } from '../report/report.js';
import { writeFile, writeResults } from '../report/results-file.js';
import { isOn } from '../terraform/flags.js';
import { closingText, exitCodeOf } from './closing.js';
import type { Options } from './options.js';
import { terminalSink } from './terminal.js';

function cancelOnSignals(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(name, () => {
      const again = controller.signal.aborted;
      controller.abort(name);
      process.stderr.write(
        again
          ? '\nStill waiting: stopping Terraform now could lose state.\n'
          : '\nInterrupted. Waiting for running steps to stop.\n',
      );
    });
  }
  return controller.signal;
}

export async function runCommand(project: Project, selection: Selection, options: Options): Promise<number> {
  const { command, parallel, keepGoing, dryRun, verbose, json, markdown } = options;
  const signal = cancelOnSignals();
  const level = getIn(project.spec, ['config', 'logLevel']);
  const quiet = !verbose && level?.kind === 'scalar' && !isLogged('info', level.text);
  const output = terminalSink(signal, quiet, dryRun);
  const report = json !== undefined || markdown !== undefined;
  const ran = await runTargets(project, selection.targets, {
    command,
    parallel,
    keepGoing,
    dryRun,
    verbose,
    signal,
    output,
    report,
    candidates: selection.candidates,
  });
  const result = selection.describe(ran);

  const withTable = !quiet && !dryRun && (result.targets.length !== 1 || result.purpose !== 'other');
  process.stderr.write(closingText(result, rootOf(project).directory, withTable));
  if (report && !dryRun) {
    if (json !== undefined) writeResults(path.resolve(json), result);
    if (markdown !== undefined) writeFile(path.resolve(markdown), renderReport(result));
  }
  return exitCodeOf(
    result,
    isOn(
      command.flatMap((word) => word.split(' ')),
      'detailed-exitcode',
    ),
  );
}
