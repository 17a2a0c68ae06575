import { formatPosition } from '../../data/units.ts';
import { errorScale } from '../../charts/geometry/error-series.ts';
import { t } from '../../i18n/translate.ts';
import { type MethodId, METHODS } from '../../ldp/methods.ts';
import { isImpossible, type LevelCoefficients, standsOut } from '../../ldp/wavelet/coefficients.ts';
import { isWorthAsking, bestLastLevel } from '../../ldp/wavelet/forecast/balance.ts';
import type { Settings } from '../../settings/settings.ts';
import type { Answer } from '../../state/tasks/use-task.ts';
import { formatCount, formatList } from '../../i18n/format.ts';
import type { TableData } from '../../ui/figure/Table.tsx';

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
  const all = 2 ** rows.length - 1;
  if (!areClipped(request)) {
    const halved = countWhere(rows, ({ raw, final }, k) => Math.abs(final[k]) < Math.abs(raw[k]) / 2);
    return t(
      'Refining moves each raw value towards a likely one: it shrank {halved} of {all} <coefficient>coefficients</coefficient> by more than half.',
      { halved: formatCount(halved), all: formatCount(all) },
    );
  }
  return t(
    'Of {all, plural, one {# raw <coefficient>coefficient</coefficient>} other {# raw <coefficient>coefficients</coefficient>}}, {clear, plural, one {# stands} other {# stand}} out of the noise and {clipped} had to be <clipping>clipped</clipping>.',
    { all, clear: countWhere(rows, standsOut), clipped: formatCount(countWhere(rows, isImpossible)) },
  );
}

/** Where the signal sinks under the noise. */
export function crossingOf({ result: { balance } }: Answer<'snapshot'>): string {
  const last = bestLastLevel(balance);
  const J = balance.length - 1;
  if (last < 0)
    return t(
      'Noise outweighs the <signal>signal</signal> from the start: it takes more people, or a larger ε.',
    );
  if (last === J) return t('At the last level, J = {J}, <signal>signal</signal> still beats noise.', { J });
  return balance.slice(0, last).every(isWorthAsking)
    ? t(
        '<signal>Signal</signal> beats noise down to level {level} and then sinks under it, which suggests J = {level}.',
        { level: last },
      )
    : t(
        '<signal>Signal</signal> beats noise at level {level} and then sinks under it, which suggests J = {level}.',
        { level: last },
      );
}

export function summaryOf(answer: Answer<'snapshot'>): string {
  if (!areClipped(answer.request)) return countsOf(answer);
  const empty = answer.result.coefficients
    .filter(({ level }) => level.users === 0)
    .map(({ level }) => String(level.j));
  if (empty.length > 0)
    return t(
      'There are too few people: nobody answers {count, plural, one {level} other {levels}} {levels}, so the raw <coefficient>coefficients</coefficient> there are 0.',
      { count: empty.length, levels: formatList(empty) },
    );
  return answer.result.balance.length > 0 ? crossingOf(answer) : countsOf(answer);
}

export function tableOf({ request, result }: Answer<'snapshot'>): TableData {
  const { factor, unit } = errorScale('wasserstein', request.recipe.axis);
  const hasBalance = result.balance.length > 0;
  return {
    columns: [
      ...['j', 'k', t('From', {}, 'of an interval'), t('To', {}, 'of an interval'), t('People'), 'm'],
      ...(result.truth ? [t('True', {}, 'of a coefficient')] : []),
      ...[
        t('Raw', {}, 'of a coefficient'),
        t('Final', {}, 'of a coefficient'),
        'σ',
        t('Beyond the cell’s mass'),
      ],
      ...(hasBalance
        ? [t('Level’s signal'), t('Level’s noise')].map((name) =>
            unit ? t('{name} ({unit})', { name, unit }) : name,
          )
        : []),
    ],
    rows: result.coefficients.flatMap((row) => {
      const { j, d, m, users } = row.level;
      const edge = (k: number): string => formatPosition(request.recipe.axis, k / d);
      return Array.from(row.raw, (raw, k) => [
        ...[j, k, edge(k), edge(k + 1), users, m],
        ...(row.truth ? [row.truth[k]] : []),
        ...[raw, row.final[k], row.sigma, isImpossible(row, k) ? t('yes') : t('no')],
        ...(hasBalance ? [result.balance[j].signal * factor, result.balance[j].noise * factor] : []),
      ]);
    }),
  };
}
