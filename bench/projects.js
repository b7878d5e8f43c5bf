import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

export const range = (count) => [...Array(count).keys()];

export function write(directory, files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(directory, name)), { recursive: true });
    fs.writeFileSync(path.join(directory, name), text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
  return directory;
}

export function commit(cwd) {
  const identity = ['-c', 'user.name=bench', '-c', 'user.email=bench@example.test', '-c', 'commit.gpgsign=false'];
  for (const args of [
    ['init', '-q'],
    ['add', '-A'],
    [...identity, 'commit', '-qm', 'bench'],
  ]) {
    execFileSync('git', args, { cwd });
  }
  return cwd;
}

/** A git repository of `count` targets, five to a subproject, with inherited settings and a shared module. */
export function wideProject(directory, count) {
  const names = range(Math.ceil(count / 5)).map((index) => `p${index}`);
  const targets = ['dev', 'qa', 'staging', 'prod', 'dr'].slice(0, count);
  const settings =
    'config:\n  env: { STAGE: "{{ target.name }}" }\nterraform:\n  workspace: "{{ target.name }}"\n  tfVarsFiles: ["{{ target.name }}.tfvars"]\n';
  write(directory, {
    'terrascript.yml': `${settings}subprojects:\n${names.map((name) => `  ${name}: ${name}\n`).join('')}`,
    'modules/m/main.tf': '',
  });
  for (const name of names) {
    write(path.join(directory, name), {
      'terrascript.yml': `targets:\n${targets.map((target) => `  ${target}:\n    terraform: { tfVars: { size: 1 } }\n`).join('')}`,
      'main.tf': 'module "m" {\n  source = "../modules/m"\n}\n',
      ...Object.fromEntries(targets.map((target) => [`${target}.tfvars`, 'x = 1\n'])),
    });
  }
  return commit(directory);
}

/** The tests' fakecloud provider in a mirror, and the environment that uses it. */
export function fakecloud(directory) {
  const platform = JSON.parse(execFileSync('terraform', ['version', '-json'], { stdio: 'pipe' })).platform;
  const provider = fs.readFileSync(new URL('../test/support/fakecloud-provider.cjs', import.meta.url), 'utf8');
  write(directory, {
    [`mirror/example.test/test/fakecloud/1.0.0/${platform}/terraform-provider-fakecloud_v1.0.0`]: provider,
    terraformrc: `provider_installation {\n  filesystem_mirror { path = ${JSON.stringify(path.join(directory, 'mirror'))} }\n}\n`,
    'cloud/.keep': '',
  });
  return {
    TF_CLI_CONFIG_FILE: path.join(directory, 'terraformrc'),
    FAKECLOUD_DIR: path.join(directory, 'cloud'),
    TF_DISABLE_PLUGIN_TLS: '1',
  };
}

export const cloudObject = (name, content) => `terraform {
  required_providers {
    fakecloud = { source = "example.test/test/fakecloud" }
  }
}
resource "fakecloud_object" "this" {
  name    = "${name}"
  content = "${content}"
}
`;

/** The JSON of a plan that updates large resources, each with a secret of its own, until it has `megabytes`. */
export function hugePlan(megabytes) {
  const resource = (index) => {
    const values = (version) => ({
      secret: `secret-${index}-${version}`,
      size: version,
      ...Object.fromEntries(range(100).map((key) => [`attribute_${key}`, `value ${key} of resource ${index}`])),
    });
    const change = {
      actions: ['update'],
      before: values(1),
      after: values(2),
      before_sensitive: { secret: true },
      after_sensitive: { secret: true },
    };
    return JSON.stringify({ address: `thing.r${index}`, change });
  };
  const count = Math.ceil((megabytes * 1e6) / resource(1000).length);
  const block = (index) =>
    `  # thing.r${index} will be updated in-place\n  ~ resource "thing" "r${index}" {\n      ~ size = 1 -> 2\n      ~ copy = "secret-${index}-1" -> null\n    }\n\n`;
  return {
    'plan.json': `{"format_version":"1.2","resource_changes":[${range(count).map(resource).join(',')}]}`,
    'plan.txt': `Terraform will perform the following actions:\n\n${range(count).map(block).join('')}`,
  };
}
