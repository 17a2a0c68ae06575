import type { ReactNode } from 'react';
import { penOf } from '../../charts/style.ts';
import { Swatch } from '../../charts/Tooltip.tsx';
import { METHOD_IDS, METHODS } from '../../ldp/methods.ts';
import { Checkbox, toggled } from '../../ui/choices.tsx';
import { useMedia } from '../../ui/theme.ts';
import type { Scope } from '../scope.ts';

export function MethodControl({
  settings: { methods },
  update,
  startsOpen = true,
}: Scope & { startsOpen?: boolean }): ReactNode {
  const hasRoom = useMedia('(min-width: 900px)');
  return (
    <details className="fold" open={startsOpen && hasRoom}>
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
    </details>
  );
}
