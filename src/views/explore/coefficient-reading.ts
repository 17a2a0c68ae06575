import { formatPosition } from '../../data/units.ts';
import { errorScale } from '../../charts/geometry/error-series.ts';
import { type MethodId, METHODS } from '../../ldp/methods.ts';
import { isImpossible, type LevelCoefficients, standsOut } from '../../ldp/wavelet/coefficients.ts';
import { isWorthAsking, bestLastLevel } from '../../ldp/wavelet/forecast/balance.ts';
import type { Settings } from '../../state/settings.ts';
import type { Answer } from '../../state/use-task.ts';
import { formatCount, formatList } from '../../i18n/format.ts';
import type { TableData } from '../../ui/Table.tsx';

/** Whether the coefficients on show were clipped. The other estimators shrink theirs. */
export const areClipped = ({ detail }: { detail?: MethodId }): boolean =>
  detail !== undefined && METHODS[detail].hasTheory === true;

/** Signal and noise take the truth, and describe clipping, not shrinking. */
export const hasBalance = (settings: Settings): boolean => settings.truth && areClipped(settings);

function countWhere(
  rows: LevelCoefficients[],
  holds: (row: LevelCoefficients, k: number) => boolean,
): number {
  let count = 0;
  for (const row of rows) for (let k = 0; k < row.level.d; k++) if (holds(row, k)) count++;
  return count;
}

/** What a collector could say of the coefficients, with no truth. */
export function countsOf({ request, result: { coefficients: rows } }: Answer<'snapshot'>): string {
  const all = formatCount(2 ** rows.length - 1);
  if (!areClipped(request)) {
    const halved = countWhere(rows, ({ raw, final }, k) => Math.abs(final[k]) < Math.abs(raw[k]) / 2);
    return `Refining moves each raw value towards a likely one: it shrank ${formatCount(halved)} of ${all} coefficients by more than half.`;
  }
  const [clear, clipped] = [standsOut, isImpossible].map((holds) => formatCount(countWhere(rows, holds)));
  return `Of ${all} raw coefficient${all === '1' ? '' : 's'}, ${clear} stand${clear === '1' ? 's' : ''} out of the noise and ${clipped} had to be clipped.`;
}

/** Where the signal sinks under the noise. */
export function crossingOf({ result: { balance } }: Answer<'snapshot'>): string {
  const [last, J] = [bestLastLevel(balance), balance.length - 1];
  if (last < 0) return 'Noise outweighs the signal from the start: it takes more people, or a larger ε.';
  if (last === J) return `At the last level, J = ${J}, signal still beats noise.`;
  const where = balance.slice(0, last).every(isWorthAsking) ? 'down to' : 'at';
  return `Signal beats noise ${where} level ${last} and then sinks under it, which suggests J = ${last}.`;
}

export function summaryOf(answer: Answer<'snapshot'>, showsTruth: boolean): string {
  if (!areClipped(answer.request)) return countsOf(answer);
  const empty = answer.result.coefficients
    .filter(({ level }) => level.users === 0)
    .map(({ level }) => String(level.j));
  if (empty.length > 0)
    return `There are too few people: nobody answers level${empty.length > 1 ? 's' : ''} ${formatList(empty)}, so the raw coefficients there are 0.`;
  return showsTruth ? crossingOf(answer) : countsOf(answer);
}

export function tableOf({ request, result }: Answer<'snapshot'>, showsTruth: boolean): TableData {
  const { factor, unit } = errorScale('wasserstein', request.recipe.axis);
  const hasBalance = showsTruth && result.balance.length > 0;
  return {
    columns: [
      ...['j', 'k', 'From', 'To', 'People', 'm'],
      ...(showsTruth ? ['True'] : []),
      ...['Raw', 'Final', 'σ', 'Beyond the cell’s mass'],
      ...(hasBalance ? ['signal', 'noise'].map((name) => `Level’s ${name}${unit && ` (${unit})`}`) : []),
    ],
    rows: result.coefficients.flatMap((row) => {
      const { j, d, m, users } = row.level;
      const edge = (k: number): string => formatPosition(request.recipe.axis, k / d);
      return Array.from(row.raw, (raw, k) => [
        ...[j, k, edge(k), edge(k + 1), users, m],
        ...(showsTruth ? [row.truth[k]] : []),
        ...[raw, row.final[k], row.sigma, isImpossible(row, k) ? 'yes' : 'no'],
        ...(hasBalance ? [result.balance[j].signal * factor, result.balance[j].noise * factor] : []),
      ]);
    }),
  };
}
