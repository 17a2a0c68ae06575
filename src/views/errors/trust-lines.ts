import type { ErrorSeries } from '../../charts/geometry/error-series.ts';
import { type Pen, penOf } from '../../charts/pens.ts';
import type { PopulationRecipe } from '../../data/recipe.ts';
import { t } from '../../i18n/translate.ts';
import type { Metric } from '../../ldp/errors.ts';
import type { Trust } from '../../ldp/lesson/trust.ts';
import { experimentFor } from '../../state/tasks/experiments.ts';
import type { Settings } from '../../settings/settings.ts';
import type { Point } from '../../worker/sweeper.ts';
import type { Experiment } from '../../worker/tasks/experiment.ts';
import { seriesOf, UNCERTAINTY_OF_MEAN } from './series.ts';

const { colour } = penOf('wavelet');

/** They are the wavelet method, so they keep its colour. */
export const TRUST_PENS: Record<Trust, Pen> = {
  shuffled: {
    get label() {
      return t('With a shuffler');
    },
    colour,
    dash: '7 4',
  },
  central: {
    get label() {
      return t('Trusted collector');
    },
    colour,
    dash: '1.5 3.5',
  },
};
const TRUSTS = Object.keys(TRUST_PENS) as Trust[];

/** With J on auto, each finds its own. */
export function trustExperiments(
  recipe: PopulationRecipe,
  sizes: number[],
  settings: Settings,
): Experiment[] {
  const J = settings.J === 'auto' ? undefined : settings.J;
  return TRUSTS.flatMap((trust) =>
    sizes.map((n) => ({ ...experimentFor('wavelet', { ...recipe, n }, settings), J, trust })),
  );
}

export const isLocal = ({ experiment }: Point): boolean => !experiment.trust;

/** Error against n, for the points at which someone is trusted. */
export function trustSeries(points: Point[], metric: Metric): ErrorSeries[] {
  return TRUSTS.flatMap((trust) =>
    seriesOf(
      points.filter(({ experiment }) => experiment.trust === trust),
      metric,
      ({ recipe }) => recipe.n,
      UNCERTAINTY_OF_MEAN,
    ).map((line) => ({ ...line, pen: TRUST_PENS[trust] })),
  );
}
