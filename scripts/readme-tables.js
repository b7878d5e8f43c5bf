// Writes the README's tables of inputs and outputs from action.yml.
import fs from 'node:fs';
import { parse } from 'yaml';

const { inputs, outputs } = parse(fs.readFileSync('action.yml', 'utf8'));
const row = (...cells) => `| ${cells.join(' | ')} |`;
const tables = [
  row('Input', 'Default', 'Meaning'),
  row('---', '---', '---'),
  ...Object.entries(inputs).map(([name, input]) =>
    row(`\`${name}\``, input.default ? `\`${input.default}\`` : '', input.description),
  ),
  '',
  row('Output', 'Meaning'),
  row('---', '---'),
  ...Object.entries(outputs).map(([name, { description }]) => row(`\`${name}\``, description)),
];

const GENERATED = /(?<=<!-- From action\.yml, by npm run bundle -->\n)[^]*(?=<!-- End of generated tables -->)/;
const readme = fs.readFileSync('README.md', 'utf8');
if (!GENERATED.test(readme)) throw new Error('README.md has lost the markers around its generated tables');
fs.writeFileSync(
  'README.md',
  readme.replace(GENERATED, () => `\n${tables.join('\n')}\n\n`),
);
