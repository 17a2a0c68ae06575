import { type Axis, formatDistance, formatPosition } from '../../data/units.ts';
import { t } from '../../i18n/translate.ts';
import { isImpossible, type LevelCoefficients, standsOut } from '../../ldp/wavelet/coefficients.ts';
import type { Balance } from '../../ldp/wavelet/forecast/balance.ts';
import { formatCount, formatNumber } from '../../i18n/format.ts';
import type { TooltipContent } from '../parts/Tooltip.tsx';
import { intervalOf } from './use-coefficient-probe.ts';
import { Phrase } from '../../ui/text/Phrase.tsx';

type Description = Omit<TooltipContent, 'at'>;

export interface Subject {
  axis: Axis;
  epsilon: number;
  /** What the server did to the raw values. */
  treatment: 'clipped' | 'shrunk';
}

export function describeLevel(
  { axis }: Subject,
  { level }: LevelCoefficients,
  balance?: Balance,
): Description {
  return {
    title: t('Level {level}', { level: level.j }),
    rows: [
      { label: t('People asked'), value: formatCount(level.users) },
      ...(balance
        ? [
            { label: t('Signal: the error if it is left out'), value: formatDistance(axis, balance.signal) },
            { label: t('Noise: the error if it is estimated'), value: formatDistance(axis, balance.noise) },
          ]
        : []),
    ],
  };
}

export function describeCoefficient(
  { axis, epsilon, treatment }: Subject,
  row: LevelCoefficients,
  k: number,
): Description {
  const { j, d, p, users } = row.level;
  const [from, to] = intervalOf(j, k).map((x) => formatPosition(axis, x));
  const [root, keep, lean] = [Math.sqrt(d), p, 1 - Math.exp(-epsilon)].map((value) => formatNumber(value));
  const isClipped = treatment === 'clipped' && isImpossible(row, k);
  return {
    title: t('Level {level}, {from} to {to}', { level: j, from, to }),
    rows: [
      ...(row.truth ? [{ label: t('True', {}, 'of a coefficient'), value: formatNumber(row.truth[k]) }] : []),
      {
        label: standsOut(row, k) ? t('Raw', {}, 'of a coefficient') : t('Raw, lost in the noise'),
        value: `${formatNumber(row.raw[k])} ± ${formatNumber(2 * row.sigma, 2)}`,
      },
      {
        label: isClipped ? t('Final, clipped to the cell’s mass') : t('Final', {}, 'of a coefficient'),
        value: formatNumber(row.final[k]),
      },
    ],
    footer:
      users === 0 ? (
        t('Nobody answers this level, so its raw coefficients are 0.')
      ) : (
        <Phrase>
          {t('raw', {}, 'of a coefficient')} = 2<sup>j/2</sup> · ΣY / (n<sub>j</sub> · p · (1 − e<sup>−ε</sup>
          ))
          <br />= {root} · {formatCount(row.signed[k])} / ({formatCount(users)} · {keep} · {lean})
        </Phrase>
      ),
  };
}
