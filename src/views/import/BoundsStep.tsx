import type { ReactNode } from 'react';
import { Sparkline } from '../../charts/Sparkline.tsx';
import type { ColumnSummary } from '../../data/read/session.ts';
import { wantsLogScale } from '../../data/tail.ts';
import { allowsLogScale, asLinear, type Axis, formatValue } from '../../data/units.ts';
import { t } from '../../i18n/translate.ts';
import { coarsen } from '../../ldp/numeric/arrays.ts';
import type { ImportState, TypedBounds } from '../../state/data/use-import.ts';
import { Select } from '../../ui/controls/choices.tsx';
import { TextField } from '../../ui/controls/TextField.tsx';
import { formatCount } from '../../i18n/format.ts';
import { quoting } from '../../ui/text/untranslated.tsx';
import { describeCap } from './cap-words.ts';
import { writeBound } from './exact-values.ts';
import { ScaleFields } from './ScaleFields.tsx';
import { readBounds } from './typed-bounds.ts';

/** Beside a pile at zero, a log scale's bulk shows only in wide bars. */
const BARS = { linear: 128, log: 32 };

export function BoundsStep(props: ImportState & { summary: ColumnSummary; axis: Axis }): ReactNode {
  const { summary, axis, population, choices, choose } = props;
  const { better } = summary.bounds;
  const show = (value: number): string =>
    formatValue({ ...asLinear(axis), domain: better ?? axis.domain }, value);
  const { typed } = choices;
  const { problems } = readBounds(typed, axis);
  const type = (texts: TypedBounds): void =>
    choose({ typed: texts, domain: readBounds(texts, axis).domain ?? axis.domain });
  const outside = population?.outside ?? 0;
  const offersLog = allowsLogScale(axis.unit) && population !== undefined && wantsLogScale(population);
  const offersBounds = better && better !== axis.domain && axis.scale !== 'log';
  return (
    <>
      <Sparkline
        counts={population ? coarsen(population.counts, BARS[axis.scale ?? 'linear']) : []}
        height={56}
      />
      <div className="field-row">
        <TextField
          label={t('Lower bound')}
          value={typed.low ?? writeBound(axis.unit.kind, axis.domain[0])}
          problem={problems.low}
          onChange={({ target }) => type({ ...typed, low: target.value })}
        />
        <TextField
          label={t('Upper bound')}
          value={typed.high ?? writeBound(axis.unit.kind, axis.domain[1])}
          problem={problems.high}
          onChange={({ target }) => type({ ...typed, high: target.value })}
        />
        <Select
          label={t('Values outside: {count}', { count: formatCount(outside) })}
          value={choices.outside}
          options={{ clamp: t('Move to the bound'), drop: t('Leave out') }}
          onChange={(policy) => choose({ outside: policy })}
        />
        {allowsLogScale(axis.unit) && <ScaleFields axis={axis} choose={choose} />}
      </div>
      {(offersLog || offersBounds) && summary.suspectedCodes.length === 0 && (
        <p className="caution">
          <span>{t('A few far values squeeze the rest into a corner.')}</span>
          {offersLog && (
            <button type="button" className="link" onClick={() => choose({ scale: 'log' })}>
              {t('Use a log scale')}
            </button>
          )}
          {offersBounds && (
            <button type="button" className="link" onClick={() => choose({ domain: better, typed: {} })}>
              {quoting(t('Use {low} to {high}', { low: show(better[0]), high: show(better[1]) }))}
            </button>
          )}
        </p>
      )}
      {population?.cost && (
        <p className="caution" role="status">
          {quoting(describeCap(outside, choices.outside, population.cost, axis))}
        </p>
      )}
      <p className="hint">
        {t(
          'In a real deployment the bounds must be fixed before anyone reports: bounds read off the data are not private.',
        )}
      </p>
    </>
  );
}
