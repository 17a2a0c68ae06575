import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import type { BundledId } from '../../src/data/histogram/bundled.ts';
import type { MethodId } from '../../src/ldp/methods.ts';
import { separation, summarise } from '../../src/ldp/numeric/summary.ts';
import { runTrials } from '../../src/ldp/trials.ts';
import { bundled } from './data-sets.ts';

export interface Agreement {
  setting: string;
  /** How far this implementation's mean is from the reference's, in combined standard errors. */
  distance: number;
}

const REFERENCE_J = 8;

/** Compares a method with every one of its rows in an independent implementation's results. */
export function agreementOf(method: MethodId, trials: number): Agreement[] {
  const text = readFileSync('test/fixtures/bundled-errors.tsv', 'utf8');
  const rows = Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true }).data;
  return rows
    .filter((row) => row.method === method)
    .flatMap((row) => {
      const population = bundled(row.data as BundledId);
      const errors = runTrials({
        population,
        method,
        epsilon: Number(row.epsilon),
        J: REFERENCE_J,
        trials,
        seed: 0,
      });
      return (['wasserstein', 'ks'] as const).map((metric) => ({
        setting: `${row.data}, ε = ${row.epsilon}, ${metric}`,
        distance: separation(summarise(errors[metric]), {
          mean: Number(row[metric]),
          standardError: Number(row[`${metric}_se`]),
        }),
      }));
    });
}
