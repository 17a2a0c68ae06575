import type { ReactNode } from 'react';
import { t } from '../../../i18n/translate.ts';
import { comparedMethods, experimentFor } from '../../../state/experiments.ts';
import type { ViewProps } from '../../view-props.ts';
import { SweepFigure } from '../SweepFigure.tsx';
import { EPSILONS, epsilonVariable } from '../variables.ts';

export default function ErrorVsEpsilonFigure(props: ViewProps): ReactNode {
  const { recipe, settings, update } = props;
  return (
    <SweepFigure
      {...props}
      id="error-vs-eps"
      title={t('Error against ε')}
      experiments={
        recipe &&
        comparedMethods(settings).flatMap((method) =>
          EPSILONS.map((eps) => experimentFor(method, recipe, { ...settings, eps })),
        )
      }
      xOf={({ epsilon }) => epsilon}
      variableOf={epsilonVariable}
      at={(eps) => ({ eps })}
      landmarks={() => [0.5, 4]}
      current={settings.eps}
      onSelect={(eps) => update({ eps })}
    />
  );
}
