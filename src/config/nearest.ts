import { distance } from 'fastest-levenshtein';

const fold = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');
const letters = (name: string): string => [...name].sort().join('');

/** The candidates that look most like `name`, best first. */
export function nearest(name: string, candidates: Iterable<string>, count: number): string[] {
  return [...new Set(candidates)]
    .map((candidate) => ({ candidate, score: distance(fold(name), fold(candidate)) }))
    .sort((a, b) => a.score - b.score)
    .slice(0, count)
    .map(({ candidate }) => candidate);
}

/** The candidate that `name` is probably a slip of the fingers for. */
export function nearMiss(name: string, candidates: Iterable<string>): string | undefined {
  const typed = fold(name);
  return nearest(name, candidates, 3).find((candidate) => {
    const known = fold(candidate);
    const swapped = letters(typed) === letters(known);
    return distance(typed, known) <= (swapped || known.length > 8 ? 2 : known.length > 3 ? 1 : 0);
  });
}
