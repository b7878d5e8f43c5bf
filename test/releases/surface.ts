import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { start } from '../support/process.js';

/** Every path of keys that a JSON Schema allows. `*` stands for a name of the user's. */
function keysOf(schema, definitions, prefix = '') {
  if (typeof schema !== 'object') return [];
  const inner = (each, key) => keysOf(each, definitions, key === undefined ? prefix : `${prefix}${key}.`);
  return [
    ...inner(definitions[schema.$ref?.split('/').at(-1)]),
    ...(schema.anyOf ?? []).flatMap((each) => inner(each)),
    ...inner(schema.items),
    ...inner(schema.additionalProperties, '*'),
    // Every hook takes the same steps, and a target the same keys as a file.
    ...Object.entries(schema.properties ?? {}).flatMap(([key, each]) => [
      prefix + key,
      ...(/^(hooks\.|targets?\.\*\.)$/.test(prefix) ? [] : inner(each, key)),
    ]),
  ];
}

const LIST_EXPORTS = `const library = await import(process.argv[1]);
  const instance = new library.Terraform();
  const members = [...Object.keys(instance), ...Object.getOwnPropertyNames(library.Terraform.prototype)];
  console.log(JSON.stringify([...Object.keys(library), ...members.map((name) => 'Terraform.' + name)]));`;

/** The names that the release under `root` offers to workflows, configs and programs. */
export async function surfaceOf(root) {
  const read = (name) => fs.readFileSync(path.join(root, name), 'utf8');
  const node = async (...args) => (await start(process.execPath, args)).stdout;
  const sorted = (names) => [...new Set(names)].sort();
  const action = parse(read('action.yml'));
  const schema = JSON.parse(read('dist/terrascript.schema.json'));
  const help = await node(path.join(root, 'dist/cli/index.js'), '--help');
  const options = help.match(/^ {2}-.*?(?= {2}|$)/gm).flatMap((line) => line.match(/(?<= )--?[A-Za-z][\w-]*/g));
  const declared = read('dist/types/index.d.ts').match(/(?<=\{ )[^}]+(?= \})/g);
  return {
    inputs: Object.entries(action.inputs).map(([name, input]) => `${name}=${input.default ?? ''}`),
    outputs: Object.keys(action.outputs),
    flags: sorted(options),
    keys: sorted(keysOf(schema, schema.$defs ?? {})),
    exports: sorted(
      JSON.parse(await node('--input-type=module', '-e', LIST_EXPORTS, path.join(root, 'dist/library/index.js'))),
    ),
    types: sorted(declared.flatMap((names) => names.split(', ')).map((name) => name.split(' ').at(-1))),
  };
}
