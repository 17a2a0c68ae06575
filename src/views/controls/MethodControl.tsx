import type { ReactNode } from 'react';
import { penOf } from '../../charts/style.ts';
import { Swatch } from '../../charts/Tooltip.tsx';
import { METHOD_IDS, METHODS } from '../../ldp/methods.ts';
import { STOCK_BASELINES } from '../../state/experiments.ts';
import { Checkbox, toggled } from '../../ui/choices.tsx';
import { formatList } from '../../ui/format.ts';
import { useMedia } from '../../ui/theme.ts';
import type { Scope } from '../scope.ts';

export function MethodControl({ settings: { methods }, update }: Scope): ReactNode {
  const hasRoom = useMedia('(min-width: 900px)');
  return (
    <details className="fold" open={hasRoom}>
      <summary>
        Methods{' '}
        <span className="hint">
          {methods.length} of {METHOD_IDS.length}
        </span>
      </summary>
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
        With no baseline ticked, the error figures use{' '}
        {formatList(STOCK_BASELINES.map((id) => METHODS[id].label))}.
      </p>
    </details>
  );
}
