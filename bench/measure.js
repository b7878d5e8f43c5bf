import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** Runs a command to its end, and gives its wall time in seconds. `onOutput` gets its stdout. */
export function time([command, ...args], { cwd, env, onOutput }) {
  const started = process.hrtime.bigint();
  const child = spawn(command, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', onOutput ? 'pipe' : 'ignore', 'pipe'],
  });
  let stderr = '';
  child.stdout?.on('data', onOutput);
  child.stderr.on('data', (chunk) => (stderr = (stderr + chunk).slice(-2000)));
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code) => {
      if (code === 0) resolve(Number(process.hrtime.bigint() - started) / 1e9);
      else reject(new Error(`${command} ${args.join(' ')} exited with ${code}\n${stderr}`));
    });
  });
}

/** Measures the contenders in alternating order, and gives each one's median. */
export async function sideBySide(rounds, contenders) {
  const times = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    const order = [...contenders.keys()];
    for (const index of round % 2 === 0 ? order : order.reverse()) times[index].push(await contenders[index]());
  }
  return times.map(median);
}

/** The peak resident memory of a Node process in MB, without its children's. */
export async function peakMemory([node, ...args], options) {
  const file = path.join(options.cwd, '..', 'peak');
  const report = `import fs from "node:fs"; process.on("exit", () => fs.writeFileSync(${JSON.stringify(file)}, String(process.resourceUsage().maxRSS)))`;
  const seconds = await time(
    [node, '--import', `data:text/javascript,${encodeURIComponent(report)}`, ...args],
    options,
  );
  return { seconds, megabytes: Math.round((Number(fs.readFileSync(file, 'utf8')) * 1024) / 1e6) };
}
