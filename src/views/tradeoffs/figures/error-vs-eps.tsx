import type { ReactNode } from 'react';
import { t } from '../../../i18n/translate.ts';
import { comparedMethods } from '../../../settings/compared-methods.ts';
import { experimentFor } from '../../../state/tasks/experiments.ts';
import { ALONG_EPSILON } from '../../captions/winning-method.ts';
import { asDrawn, errorsScript } from '../../code/scripts.ts';
import type { ViewProps } from '../../workbench/view-props.ts';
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
      along={ALONG_EPSILON}
      script={errorsScript(props, { method: asDrawn(comparedMethods(settings)), epsilon: EPSILONS })}
      variableOf={epsilonVariable}
      landmarks={() => [0.5, 4]}
      current={settings.eps}
      onSelect={(eps) => update({ eps })}
    />
  );
}
