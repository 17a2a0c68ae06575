import { type ReactNode, useState } from 'react';
import { CoefficientChart } from '../../charts/coefficients/CoefficientChart.tsx';
import type { Pointed } from '../../charts/coefficients/use-coefficient-probe.ts';
import { DistributionChart } from '../../charts/DistributionChart.tsx';
import { errorScale } from '../../charts/geometry/error-series.ts';
import { sentences, t } from '../../i18n/translate.ts';
import { LIMITS } from '../../ldp/api/check.ts';
import { resolveJ } from '../../state/tasks/experiments.ts';
import { Figure } from '../../ui/figure/Figure.tsx';
import { crossingOf, tableOf } from '../explore/coefficient-reading.ts';
import { chartOf } from '../explore/figures/coefficients.tsx';
import { pointedAt } from '../explore/pointing.tsx';
import { useSnapshot } from '../explore/use-snapshot.ts';
import { asForecast } from '../captions/forecast-words.ts';
import { originOfRuns } from '../captions/origin.ts';
import { coefficientsScript } from '../code/scripts.ts';
import { type ChosenPoint, useChosenPoint } from '../tradeoffs/use-chosen-point.ts';
import type { ViewProps } from '../workbench/view-props.ts';
import { PICTURE_HEIGHT } from './StepLayout.tsx';
import { densityOf } from './ShapePreview.tsx';

const PREVIEW_HEIGHT = 150;
/** The knob reaches this level at least, and always one past the bound's. */
const DEEPEST = 6;
const MARGINS = { hasBalance: true, showsGroups: false };

function errorSentence({ answer, simulated, sweep }: ChosenPoint): string {
  if (!answer) return '';
  const { recipe, J, metric } = answer.request;
  const { format } = errorScale(metric, recipe.axis);
  const error = format(simulated?.mean ?? answer.result.column.errors[J]);
  if (simulated)
    return t('At J = {J} the mean error is {error} ({runs, plural, one {# run} other {# runs}}).', {
      J,
      error,
      runs: sweep.trials,
    });
  return t('At J = {J} the mean error is {error}.', { J, error: asForecast(error, recipe.n) });
}

/** One run's density over its coefficients, with a knob on the last level. */
export function SignalAndNoise(props: ViewProps): ReactNode {
  const { recipe, settings, update } = props;
  const { answer, busy } = useSnapshot(props, { methods: ['wavelet'], detail: 'wavelet' });
  const point = useChosenPoint(props);
  const [pointed, setPointed] = useState<Pointed>();
  const byBound = resolveJ({ ...settings, J: 'auto' }, recipe?.n ?? settings.n);
  return (
    <Figure
      id="coefficients"
      title={t('Signal and noise, level by level')}
      summary={answer && sentences(crossingOf(answer), errorSentence(point))}
      busy={busy || point.busy}
      height={PICTURE_HEIGHT}
      table={answer && (() => tableOf(answer))}
      script={coefficientsScript(props, 'wavelet')}
      origin={() => originOfRuns(props, ['wavelet'], { hasErrors: true })}
    >
      {answer && (
        <>
          <DistributionChart
            {...densityOf(answer)}
            height={PREVIEW_HEIGHT}
            margins={MARGINS}
            {...pointedAt(pointed, answer, { hasGaps: false })}
          />
          <CoefficientChart
            {...chartOf(answer, { raw: false, groups: false })}
            height={PICTURE_HEIGHT - PREVIEW_HEIGHT}
            pointed={pointed}
            onPoint={setPointed}
            depth={{
              deepest: Math.min(LIMITS.J.max, Math.max(DEEPEST, byBound + 1)),
              onChange: (J) => update({ J }),
            }}
          />
        </>
      )}
    </Figure>
  );
}
