// Which true values the search tries.
import { deviation, max, mean } from 'd3-array';
import { integers } from '../numeric/arrays.ts';
import type { Random } from '../random/generator.ts';
import type { Asker, Steps } from './asking.ts';
import { surprise, type Tally, tallyReports } from './tally.ts';

/** A fault that spans two of this many equal parts of the range cannot be stepped over. */
const SURVEYED_PARTS = 512;
const SCANNED_PARTS = 32;
/** Where a comparison or a rounding is likeliest to go wrong, besides the ends. */
const ROUND_VALUES = [0.1, 0.125, 0.2, 0.25, 0.3, 0.375, 0.4, 0.5, 0.6, 0.625, 0.7, 0.75, 0.8, 0.875, 0.9];
const LEAST_SURVEYED = 10;
const SURVEY_QUANTILES = 8;
const ODD_VALUES = 6;

const oneInEach = (parts: number, random: Random): number[] =>
  integers(0, parts - 1).map((part) => (part + random()) / parts);

/** How far each value's reports are from everyone's, in standard deviations over the values. */
function oddness({ counts }: Tally): number[] {
  const expected = new Float64Array(counts[0].length);
  for (const row of counts) row.forEach((count, bin) => (expected[bin] += count / counts.length));
  const distances = counts.map((row) =>
    row.reduce((all, count, bin) => all + surprise(count, expected[bin]), 0),
  );
  const usual = mean(distances) ?? 0;
  const spread = deviation(distances) || 1;
  return distances.map((distance) => (distance - usual) / spread);
}

/** A few reports from each of many values show a gross fault in a narrow range. */
function* oddValues(asker: Asker, reports: number, random: Random): Steps<number[]> {
  const values = [...ROUND_VALUES, ...oneInEach(SURVEYED_PARTS, random)];
  const count = Math.floor(reports / values.length);
  if (count < LEAST_SURVEYED) return [];
  const probes = values.map((value) => ({ value, count }));
  const byAspect = (yield* tallyReports(asker, probes, SURVEY_QUANTILES)).map(oddness);
  return values
    .map((value, i) => ({ value, odd: max(byAspect, (all) => all[i]) ?? 0 }))
    .sort((a, b) => b.odd - a.odd)
    .slice(0, ODD_VALUES)
    .map(({ value }) => value);
}

/** The values worth a closer look, rising from 0 to 1. It spends at most `reports`. */
export function* valuesToScan(asker: Asker, reports: number, random: Random): Steps<number[]> {
  const odd = yield* oddValues(asker, reports, random);
  return [0, 1, ...oneInEach(SCANNED_PARTS, random), ...odd].sort((a, b) => a - b);
}
