// Measures dist/ against what it replaces. Usage: npm run bench [-- GROUP...]
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { peakMemory, sideBySide, time } from './measure.js';
import { cloudObject, commit, fakecloud, hugePlan, range, wideProject, write } from './projects.js';

const NODE = process.execPath;
const CLI = [NODE, path.resolve(import.meta.dirname, '../dist/cli/index.js')];
const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'bench-')));
const at = (name) => path.join(scratch, name);
Object.assign(process.env, { CHECKPOINT_DISABLE: '1', XDG_CACHE_HOME: at('cache') });
// These slow down every start of Node, which would flatter the ratios.
for (const name of ['NODE_EXTRA_CA_CERTS', 'NODE_OPTIONS']) delete process.env[name];

const seconds = (value) => `${value.toPrecision(3)} s`;
function row(work, against, [ours, theirs], goal, memory) {
  const met = (goal === undefined || ours / theirs <= goal) && (!memory || memory.megabytes < memory.goal);
  const ratio = theirs ? `${(ours / theirs).toFixed(2)}× (goal ${goal})` : '';
  const peak = memory ? `${memory.megabytes} MB (goal ${memory.goal})` : '';
  console.log(
    `| ${[work, seconds(ours), theirs ? `${against}: ${seconds(theirs)}` : '', ratio, peak, met ? 'yes' : 'no'].join(' | ')} |`,
  );
}

async function plans() {
  const names = range(24).map((index) => `p${index}`);
  const [cwd, env] = [at('plans'), fakecloud(at('fakecloud'))];
  write(cwd, { 'terrascript.yml': `subprojects:\n${names.map((name) => `  ${name}: ${name}\n`).join('')}` });
  for (const name of names) {
    write(cwd, { [`${name}/terrascript.yml`]: 'targets:\n  prod:\n', [`${name}/main.tf`]: cloudObject(name, 'old') });
  }
  await time([...CLI, '--parallel', '4', '*', 'apply', '-auto-approve'], { cwd: commit(cwd), env });
  for (const name of names.filter((_, index) => index % 4 === 0)) {
    write(cwd, { [`${name}/main.tf`]: cloudObject(name, 'new') });
  }
  env.FAKECLOUD_READ_MS = '1500';

  const [init, plan] = ['terraform init -input=false', 'terraform plan -input=false -out=plan'];
  const usual = [
    'sh',
    '-ec',
    `for d in ${names.join(' ')}; do (cd $d; ${init}; ${plan}; terraform show -json plan; terraform show plan); done`,
  ];
  const planAndShow = `${plan} -detailed-exitcode; case $? in 0) ;; 2) terraform show -json plan ;; *) exit 1 ;; esac`;
  const floor = (first) => [
    'sh',
    '-ec',
    `printf '%s\\n' ${names.join(' ')} | xargs -P4 -n1 sh -c 'cd $0 && ${first} && ${planAndShow}'`,
  ];
  const ours = [...CLI, '--parallel', '4', '*', 'plan'];
  const cold = (command) => () => {
    for (const name of ['.', ...names]) fs.rmSync(path.join(cwd, name, '.terraform'), { recursive: true, force: true });
    return time(command, { cwd, env });
  };
  const [own, script, lowest] = await sideBySide(3, [ours, usual, floor(init)].map(cold));
  row('Cold plan of 24 targets', 'the usual script', [own, script], 0.35);
  row('The same', 'the floor', [own, lowest], 1.1);
  for (const command of [ours, floor(init)]) await time(command, { cwd, env });
  row(
    'The same, warm',
    'the floor without init',
    await sideBySide(
      3,
      [ours, floor('true')].map((command) => () => time(command, { cwd, env })),
    ),
    1.1,
  );
}

async function selection() {
  const projects = [5000, 500].map((count) => wideProject(at(`select-${count}`), count));
  // An edit to the root config is the dearest case: every target's settings are resolved on both sides.
  for (const cwd of projects) fs.appendFileSync(path.join(cwd, 'terrascript.yml'), 'note: edited\n');
  for (const cwd of projects) write(cwd, { 'p1/dev.tfvars': 'x = 2\n' });
  for (const args of [['--list'], ['--changed-since', 'HEAD', '--list']]) {
    const times = await sideBySide(
      5,
      projects.map((cwd) => () => time([...CLI, ...args], { cwd })),
    );
    row(`\`${args[0]}\` on 5,000 targets`, 'on 500', times, 10, {
      ...(await peakMemory([...CLI, ...args], { cwd: projects[0] })),
      goal: 300,
    });
  }
}

async function reports() {
  const cwd = write(at('reports'), { '.keep': '' });
  const command = (count) => [NODE, path.join(import.meta.dirname, 'report.js'), String(count)];
  const inner = (count) => async () => {
    let printed = '';
    await time(command(count), { cwd, onOutput: (chunk) => (printed += chunk) });
    return Number(printed);
  };
  row('The report for 5,000 changed targets', 'for 500', await sideBySide(5, [inner(5000), inner(500)]), 10, {
    ...(await peakMemory(command(5000), { cwd })),
    goal: 500,
  });

  const replay = '#!/bin/sh\ncase $1 in plan) cat plan.txt; exit 2 ;; show) cat plan.json ;; esac';
  const config = 'targets: { prod: }\nterraform: { terraformCommand: ./replay }';
  const projects = [100, 10].map((size) =>
    write(at(`plan-${size}`), { ...hugePlan(size), replay, 'terrascript.yml': config }),
  );
  const plan = [...CLI, '--markdown', 'report.md', '*', 'plan'];
  const times = await sideBySide(
    3,
    projects.map((project) => () => time(plan, { cwd: project })),
  );
  row('The report from a 100 MB plan JSON', 'from 10 MB', times, 10, {
    ...(await peakMemory(plan, { cwd: projects[0] })),
    goal: 1000,
  });
}

async function logs() {
  const secrets = Object.fromEntries(range(2000).map((index) => [`S${index}_TOKEN`, `token-${index}-value`]));
  const [line, lines] = [`${'some ordinary output of a step, '.repeat(31).slice(0, 986)}token-7-value`, 1_000_000];
  const cwd = write(at('logs'), {
    'terrascript.yml': `targets:\n  loud:\n  quiet: { actions: { print: "true" } }\nactions:\n  print: (yes '${line}' || true) | head -n ${lines}`,
  });
  let bytes = 0;
  const memory = await peakMemory([...CLI, '--parallel', '2', '*', 'print'], {
    cwd,
    env: secrets,
    onOutput: (chunk) => (bytes += chunk.length),
  });
  if (bytes !== lines * `${line.replace('token-7-value', '***')}\n`.length) {
    throw new Error(`the log is not whole and redacted: it has ${bytes} bytes`);
  }
  row('A step that prints 1 GB, among 2,000 secrets', '', [memory.seconds], undefined, { ...memory, goal: 300 });
}

const GROUPS = { plans, selection, reports, logs };
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS);
try {
  const unknown = wanted.find((name) => !GROUPS[name]);
  if (unknown) throw new Error(`there is no group ${unknown}; choose from ${Object.keys(GROUPS).join(', ')}`);
  console.log(
    `${os.availableParallelism()} cores of ${os.cpus()[0].model}, ${Math.round(os.totalmem() / 2 ** 30)} GiB, ${os.type()}, Node ${process.version}\n`,
  );
  console.log('| Work | Time | Against | Ratio | Peak memory | Met |\n| --- | --- | --- | --- | --- | --- |');
  for (const name of wanted) await GROUPS[name]();
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
