// Makes test/fixtures/plans again with the Terraform on PATH. Afterwards: npx vitest run -u golden
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const OUT = path.resolve(import.meta.dirname, '../test/fixtures/plans');

const data = (name, body = '') => `resource "terraform_data" "${name}" {\n${body}\n}\n`;
const CREATE_FIRST = 'lifecycle { create_before_destroy = true }';
const document = (word) => `input = {\n list = ["a", "${word}"]\n text = "steps:\\n- one\\n+ two\\n${word}\\n"\n}`;
const failing = (kind) =>
  `${kind} {\n condition = length(terraform_data.a.input) > 9\n error_message = "The input is too short."\n}`;

/** Each case applies all its configurations but the last, and plans that. */
const CASES = {
  create: [data('a', 'for_each = toset(["x", "<b>|@all"])\ninput = each.key')],
  update: [data('a', document('old')), data('a', document('new'))],
  replace: [data('a', 'triggers_replace = 1'), data('a', 'triggers_replace = 2')],
  'replace-create-first': [data('a', 'triggers_replace = 1'), data('a', `triggers_replace = 2\n${CREATE_FIRST}`)],
  delete: [data('a') + data('b', 'count = 2'), data('b', 'count = 1')],
  deposed: [
    data('a', 'triggers_replace = 1'),
    data('a', `triggers_replace = 2\n${CREATE_FIRST}\nprovisioner "local-exec" { command = "exit 1" }`),
    data('a', `triggers_replace = 2\n${CREATE_FIRST}`),
  ],
  import: [`${data('a')}import {\n to = terraform_data.a\n id = "existing"\n}`],
  move: [data('a'), `${data('b')}moved {\n from = terraform_data.a\n to = terraform_data.b\n}`],
  forget: [data('a'), 'removed {\n from = terraform_data.a\n lifecycle { destroy = false }\n}'],
  'outputs-only': ['output "o" { value = 1 }', 'output "o" { value = 2 }\noutput "p" { value = "new" }'],
  'failed-check': [data('a', 'input = "x"'), `${data('a', 'input = "x"')}check "c" {\n${failing('assert')}\n}`],
  'failed-precondition': [data('a', 'input = "x"') + data('b', `lifecycle {\n${failing('precondition')}\n}`)],
  error: [data('a', 'nonsense = true')],
  'no-changes': [data('a'), data('a')],
};

fs.rmSync(OUT, { recursive: true, force: true });
fs.mkdirSync(OUT, { recursive: true });
for (const [name, configurations] of Object.entries(CASES)) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'fixture-'));
  const terraform = (...args) =>
    spawnSync('terraform', args, {
      cwd,
      encoding: 'utf8',
      env: { ...process.env, CHECKPOINT_DISABLE: '1', TF_IN_AUTOMATION: '1' },
    });
  for (const [index, text] of configurations.entries()) {
    fs.writeFileSync(path.join(cwd, 'main.tf'), text);
    if (index < configurations.length - 1) terraform('apply', '-auto-approve');
  }
  const { status: code, stdout, stderr, error } = terraform('plan', '-no-color', '-detailed-exitcode', '-out=plan');
  if (error) throw error;
  const json = fs.existsSync(path.join(cwd, 'plan'))
    ? JSON.parse(terraform('show', '-json', 'plan').stdout)
    : undefined;
  // Random ids and the time would make every run differ.
  const text = JSON.stringify({
    code,
    stdout: stdout.replace(/^.*Refreshing state.*\n/gm, ''),
    stderr,
    json: json && { ...json, timestamp: undefined },
  });
  const deposed = json?.resource_changes?.find((change) => change.deposed)?.deposed ?? '00000001';
  const steady = text
    .replace(/\w{8}(-\w{4}){3}-\w{12}/g, '00000000-0000-0000-0000-000000000000')
    .replaceAll(deposed, '00000001');
  fs.writeFileSync(path.join(OUT, `${name}.json`), `${steady}\n`);
  fs.rmSync(cwd, { recursive: true });
}
