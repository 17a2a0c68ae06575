import type { ReactNode } from 'react';
import { BOUND, type ErrorSeries } from '../../../charts/geometry/error-series.ts';
import { t } from '../../../i18n/translate.ts';
import type { Metric } from '../../../ldp/errors.ts';
import { paperPlan } from '../../../ldp/wavelet/plan.ts';
import { comparedMethods } from '../../../settings/compared-methods.ts';
import { experimentFor } from '../../../state/tasks/experiments.ts';
import type { Experiment } from '../../../worker/tasks/experiment.ts';
import { FlagSwitch } from '../../controls/switches.tsx';
import { ALONG_PEOPLE } from '../../captions/winning-method.ts';
import { asDrawn, errorsScript } from '../../code/scripts.ts';
import { referenceLine } from '../../errors/series.ts';
import { trustExperiments } from '../../errors/trust-lines.ts';
import type { ViewProps } from '../../workbench/view-props.ts';
import { SweepFigure } from '../SweepFigure.tsx';
import { peopleVariable, sizesOf } from '../variables.ts';

function boundAlong(shown: Experiment[], metric: Metric): ErrorSeries[] {
  const paper = shown.filter(({ method }) => method === 'wavelet');
  if (metric !== 'wasserstein' || paper.length === 0) return [];
  const bounds = paper.map(({ recipe, epsilon, J }) => paperPlan({ n: recipe.n, epsilon, J }).bound);
  return [
    referenceLine(
      BOUND,
      bounds,
      paper.map(({ recipe }) => recipe.n),
    ),
  ];
}

export default function ErrorVsPeopleFigure(props: ViewProps): ReactNode {
  const { recipe, settings, update } = props;
  const sizes = recipe ? sizesOf(recipe) : [];
  const methods = comparedMethods(settings);
  return (
    <SweepFigure
      {...props}
      id="error-vs-n"
      title={t('Error against the number of people')}
      experiments={
        recipe && [
          ...methods.flatMap((method) => sizes.map((n) => experimentFor(method, { ...recipe, n }, settings))),
          ...(settings.trust ? trustExperiments(recipe, sizes, settings) : []),
        ]
      }
      along={ALONG_PEOPLE}
      script={errorsScript(props, { method: asDrawn(methods), n: sizes })}
      variableOf={peopleVariable}
      landmarks={(values) => [values[0], values[values.length - 1]]}
      references={boundAlong}
      tools={
        <FlagSwitch {...props} flag="trust">
          {t('With a shuffler, or a trusted collector')}
        </FlagSwitch>
      }
      current={recipe?.n}
      onSelect={(n) => update({ n })}
    />
  );
}
