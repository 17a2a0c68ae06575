import type { ReactNode } from 'react';
import type { ErrorScale } from '../../charts/geometry/error-series.ts';
import { clamp } from '../../ldp/arrays.ts';
import { LIMITS } from '../../ldp/check.ts';
import { TOLERANCE } from '../../state/settings.ts';
import { optionsOf, Select } from '../../ui/choices.tsx';
import { NumberInput } from '../../ui/NumberInput.tsx';
import type { ViewProps } from '../view-props.ts';

const tidy = (value: number): number => Number(value.toPrecision(4));

export function PlannerInputs({ settings, update, scale }: ViewProps & { scale: ErrorScale }): ReactNode {
  const { solve, people, eps, tolerance } = settings;
  return (
    <div className="field-row">
      <Select
        label="Find"
        value={solve}
        options={optionsOf({ n: 'People n', epsilon: 'Privacy loss ε', error: 'The error' })}
        onChange={(chosen) => update({ solve: chosen })}
      />
      {solve !== 'n' && (
        <NumberInput
          label="Given n"
          whole
          value={people}
          range={LIMITS.n}
          onChange={(n) => update({ people: n })}
        />
      )}
      {solve !== 'epsilon' && (
        <NumberInput
          label="Given ε"
          value={eps}
          range={LIMITS.epsilon}
          onChange={(epsilon) => update({ eps: epsilon })}
        />
      )}
      {solve !== 'error' && (
        <NumberInput
          label={`Tolerated error${scale.unit && ` (${scale.unit})`}`}
          value={tidy(tolerance * scale.factor)}
          range={{ min: tidy(TOLERANCE.min * scale.factor), max: tidy(TOLERANCE.max * scale.factor) }}
          onChange={(error) =>
            update({ tolerance: clamp(error / scale.factor, TOLERANCE.min, TOLERANCE.max) })
          }
        />
      )}
    </div>
  );
}
