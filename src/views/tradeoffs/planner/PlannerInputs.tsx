import type { ReactNode } from 'react';
import { type ErrorScale, nameWithUnit } from '../../../charts/geometry/error-series.ts';
import { t } from '../../../i18n/translate.ts';
import { clamp } from '../../../ldp/numeric/arrays.ts';
import { LIMITS } from '../../../ldp/api/check.ts';
import { TOLERANCE } from '../../../settings/settings.ts';
import { Select } from '../../../ui/controls/choices.tsx';
import { NumberInput } from '../../../ui/controls/NumberInput.tsx';
import { WhatToLearn } from '../../controls/MetricChoice.tsx';
import { bind, type ViewProps } from '../../workbench/view-props.ts';

const tidy = (value: number): number => Number(value.toPrecision(4));

interface PlannerInputsProps extends ViewProps {
  scale: ErrorScale;
  /** An embed or a slide has the choice in its menu. */
  offersMetric: boolean;
}

export function PlannerInputs({ scale, offersMetric, ...props }: PlannerInputsProps): ReactNode {
  const { solve, tolerance } = props.settings;
  return (
    <div className="field-row">
      {offersMetric && <WhatToLearn {...props} />}
      <Select
        label={t('Find', {}, 'solve for')}
        options={{
          n: t('People n'),
          epsilon: t('Privacy loss ε', {}, 'in a narrow menu'),
          error: t('The error'),
        }}
        {...bind(props, 'solve')}
      />
      {solve !== 'n' && (
        <NumberInput label={t('Given n')} whole range={LIMITS.n} {...bind(props, 'people')} />
      )}
      {solve !== 'epsilon' && (
        <NumberInput label={t('Given ε')} range={LIMITS.epsilon} {...bind(props, 'eps')} />
      )}
      {solve !== 'error' && (
        <NumberInput
          label={nameWithUnit(t('Tolerated error'), scale.unit)}
          value={tidy(tolerance * scale.factor)}
          range={{ min: tidy(TOLERANCE.min * scale.factor), max: tidy(TOLERANCE.max * scale.factor) }}
          onChange={(error) =>
            props.update({ tolerance: clamp(error / scale.factor, TOLERANCE.min, TOLERANCE.max) })
          }
        />
      )}
    </div>
  );
}
