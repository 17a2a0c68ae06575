import { sum } from '../../src/ldp/numeric/arrays.ts';
import { runTrials, type TrialOptions } from '../../src/ldp/trials.ts';

/** The mean Wasserstein error and the mean KS error. */
export function meanErrors(options: Omit<TrialOptions, 'seed'> & { seed?: number }): number[] {
  const { wasserstein, ks } = runTrials({ seed: 1, ...options });
  return [wasserstein, ks].map((errors) => sum(errors) / errors.length);
}

export function geometricMean(values: number[]): number {
  return Math.exp(sum(values.map(Math.log)) / values.length);
}

/** Prints a Markdown table. */
export function printTable(columns: string[], rows: (string | number)[][]): void {
  for (const row of [columns, columns.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
  console.log();
}
