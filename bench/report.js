// Builds the comment and the job summary for as many changed targets as the argument says.
import { renderReport, summarizePlan } from '../dist/library/index.js';
import { range } from './projects.js';

const targets = range(Number(process.argv[2])).map((index) => {
  const actions = ['create', 'update', 'create', 'update', index % 10 === 0 ? 'delete' : 'update'];
  const changes = actions.map((action, number) => ({
    address: `thing.r${number}`,
    change: { actions: [action], before: { a: 1 }, after: { a: 2 } },
  }));
  const block = ({ address }) =>
    `  # ${address} will be changed\n${range(20)
      .map((line) => `!       attribute_${line} = "value in target ${index}"`)
      .join('\n')}`;
  const id = `p${Math.floor(index / 5)}/t${index % 5}`;
  return {
    id,
    directory: '.',
    status: 'changed',
    ...summarizePlan({ resource_changes: changes }),
    diff: changes.map(block).join('\n\n'),
  };
});
const result = { version: 1, command: 'plan', commandLine: 'plan', purpose: 'plan', root: '.', targets };

const started = performance.now();
for (const limit of [60_000, 1_048_576]) renderReport(result, { limit });
process.stdout.write(String((performance.now() - started) / 1000));
