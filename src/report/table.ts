import { Pieces } from './budget.js';
import { cell, code, count, prose } from './markdown.js';
import { hasDestroys, hasFailed, type Purpose, type TargetResult } from './results.js';
import { statusWord } from './wording.js';

const USUAL = { create: 'Create', update: 'Update', replace: 'Replace', delete: 'Destroy' } as const;
const RARE = { import: 'Import', move: 'Move', forget: 'Forget' } as const;

/** The table of targets, with the columns that they need. */
export function targetTable(
  targets: readonly TargetResult[],
  purpose: Purpose,
): { rows: Pieces; render(): string | undefined } {
  const used = (name: string): boolean => targets.some(({ counts }) => counts[name as keyof typeof RARE] > 0);
  const usual = purpose !== 'other' || Object.keys(USUAL).some(used) ? Object.entries(USUAL) : [];
  const columns = [...usual, ...Object.entries(RARE).filter(([name]) => used(name))] as [
    keyof typeof USUAL | keyof typeof RARE,
    string,
  ][];
  const why = targets.some(({ selectedBecause }) => selectedBecause);
  const line = (cells: readonly string[]): string => `| ${cells.map(cell).join(' | ')} |`;

  function row(target: TargetResult): string {
    const { id, counts, changes, reason, status, selectedBecause = '' } = target;
    const icon = hasFailed(target) ? '❌ ' : hasDestroys(target) || status === 'drifted' ? '⚠️ ' : '';
    const remark = reason ?? (changes.length === 0 && counts.outputs > 0 ? 'outputs only' : undefined);
    const result = `${icon}${statusWord(target, purpose)}${remark ? `: ${prose(remark, 300)}` : ''}`;
    return line([
      code(id),
      result,
      ...columns.map(([name]) => String(counts[name] || '')),
      ...(why ? [prose(selectedBecause, 200)] : []),
    ]);
  }

  const header = [
    line(['Target', 'Result', ...columns.map(([, title]) => title), ...(why ? ['Selected because'] : [])]),
    line([':--', ':--', ...columns.map(() => '--:'), ...(why ? [':--'] : [])]),
  ];
  const rows = new Pieces(targets.map(row), header.join('\n').length);
  const rest = (): string =>
    rows.omitted > 0 ? `_${count(rows.omitted, 'more row is', 'more rows are')} left out._` : '';
  return {
    rows,
    render: () =>
      [rows.taken > 0 ? [...header, ...rows.shown].join('\n') : '', rest()].filter(Boolean).join('\n\n') || undefined,
  };
}
