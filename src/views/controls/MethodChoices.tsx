import type { ReactNode } from 'react';
import { Swatch } from '../../charts/parts/Tooltip.tsx';
import { penOf } from '../../charts/pens.ts';
import { methodLabel } from '../../i18n/methods.ts';
import { t } from '../../i18n/translate.ts';
import { METHOD_IDS } from '../../ldp/methods.ts';
import { STOCK_BASELINES } from '../../settings/compared-methods.ts';
import { Checkbox, toggled } from '../../ui/controls/choices.tsx';
import { formatList } from '../../i18n/format.ts';
import type { ViewProps } from '../workbench/view-props.ts';

export function MethodChoices({ settings: { methods }, update }: ViewProps): ReactNode {
  return (
    <>
      <div className="methods" role="group" aria-label={t('Methods')}>
        {METHOD_IDS.map((id) => (
          <Checkbox
            key={id}
            checked={methods.includes(id)}
            onChange={(isOn) => update({ methods: toggled(METHOD_IDS, methods, id, isOn) })}
          >
            <Swatch pen={penOf(id)} />
            {methodLabel(id)}
          </Checkbox>
        ))}
      </div>
      <p className="hint">
        {t('With no rival ticked, the error figures use {methods}.', {
          methods: formatList(STOCK_BASELINES.map(methodLabel)),
        })}
      </p>
    </>
  );
}
