import type { ReactNode } from 'react';
import { nameWithUnit } from '../../charts/geometry/error-series.ts';
import type { Axis, Unit } from '../../data/units.ts';
import { t } from '../../i18n/translate.ts';
import { kneeOf, widthOf } from '../../ldp/scaling.ts';
import type { ImportState } from '../../state/data/use-import.ts';
import { Select } from '../../ui/controls/choices.tsx';
import { NumberInput } from '../../ui/controls/NumberInput.tsx';
import { SCALE_NAMES } from '../controls/ShapeControls.tsx';

/** As a share of the domain. It is far finer than any data needs. */
const LEAST_KNEE = 1e-9;

const tidy = (value: number): number => Number(value.toPrecision(6));

const signOf = (unit: Unit): string =>
  unit.kind === 'number' ? (unit.prefix || unit.suffix || '').trim() : t('s', {}, 'seconds');

export function ScaleFields({ axis, choose }: { axis: Axis; choose: ImportState['choose'] }): ReactNode {
  return (
    <>
      <Select
        label={t('Scale')}
        value={axis.scale ?? 'linear'}
        options={SCALE_NAMES}
        onChange={(scale) => choose({ scale })}
      />
      {axis.scale === 'log' && (
        <NumberInput
          label={nameWithUnit(t('Linear for the first'), signOf(axis.unit))}
          value={tidy(kneeOf(axis))}
          range={{ min: tidy(LEAST_KNEE * widthOf(axis)), max: tidy(widthOf(axis)) }}
          onChange={(knee) => choose({ knee })}
        />
      )}
    </>
  );
}
