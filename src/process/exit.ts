import { messageOf, problemsIn } from '../core/problems.js';

export const unexpected = (thrown: unknown): string =>
  `unexpected failure, which is a bug in terrascript: ${thrown instanceof Error ? thrown.stack : String(thrown)}`;

/**
 * Runs a front's main function and ends the process with its code. Users' modules share the process, so their loose
 * ends must not keep it alive, pass for success, or crash it under a running Terraform.
 */
export async function finish(
  main: () => Promise<number>,
  report: (message: string) => void = (message) => void process.stderr.write(`error: ${message}\n`),
): Promise<void> {
  let strayed = false;
  const onStray = (thrown: unknown): void => {
    strayed = true;
    report(`a module or plugin threw outside any step: ${messageOf(thrown)}`);
  };
  process.on('uncaughtException', onStray).on('unhandledRejection', onStray);
  process.once('beforeExit', () => {
    report("a module's function never finished: it awaits a promise that nothing can settle");
    process.exitCode = 1;
  });
  const code = await main().catch((thrown: unknown) => {
    report(problemsIn(thrown)?.[0]?.message ?? unexpected(thrown));
    return 1;
  });
  await Promise.all(
    [process.stdout, process.stderr].map((stream) => new Promise((resolve) => stream.write('', resolve))),
  );
  process.exit(code || Number(strayed));
}
