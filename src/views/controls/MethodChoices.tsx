import type { ReactNode } from 'react';
import { Swatch } from '../../charts/parts/Tooltip.tsx';
import { penOf } from '../../charts/pens.ts';
import { METHOD_IDS, METHODS } from '../../ldp/methods.ts';
import { STOCK_BASELINES } from '../../state/experiments.ts';
import { Checkbox, toggled } from '../../ui/choices.tsx';
import { formatList } from '../../i18n/format.ts';
import type { ViewProps } from '../view-props.ts';

export function MethodChoices({ settings: { methods }, update }: ViewProps): ReactNode {
  return (
    <>
      <div className="methods" role="group" aria-label="Methods">
        {METHOD_IDS.map((id) => (
          <Checkbox
            key={id}
            checked={methods.includes(id)}
            onChange={(isOn) => update({ methods: toggled(METHOD_IDS, methods, id, isOn) })}
          >
            <Swatch pen={penOf(id)} />
            {METHODS[id].label}
          </Checkbox>
        ))}
      </div>
      <p className="hint">
        With no rival ticked, the error figures use{' '}
        {formatList(STOCK_BASELINES.map((id) => METHODS[id].label))}.
      </p>
    </>
  );
}
