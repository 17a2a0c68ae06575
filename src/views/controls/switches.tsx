import type { ReactNode } from 'react';
import { t } from '../../i18n/translate.ts';
import { resolveJ } from '../../state/tasks/experiments.ts';
import type { Settings } from '../../settings/settings.ts';
import { Checkbox } from '../../ui/controls/choices.tsx';
import { bind, type ViewProps } from '../workbench/view-props.ts';

type FlagKey = { [Key in keyof Settings]: Settings[Key] extends boolean ? Key : never }[keyof Settings];

type SwitchProps = ViewProps & { children: ReactNode };

export function FlagSwitch({ flag, children, ...props }: SwitchProps & { flag: FlagKey }): ReactNode {
  const { value, onChange } = bind(props, flag);
  return (
    <Checkbox checked={value} onChange={onChange}>
      {children}
    </Checkbox>
  );
}

export function TruthSwitch({ settings, update }: ViewProps): ReactNode {
  return (
    <Checkbox checked={!settings.truth} onChange={(isHidden) => update({ truth: !isHidden })}>
      {t('Hide the truth')}
    </Checkbox>
  );
}

/** Switched off, J stays where it was. */
export function AutoDepthSwitch({ settings, update, recipe, children }: SwitchProps): ReactNode {
  return (
    <Checkbox
      checked={settings.J === 'auto'}
      onChange={(isAuto) => update({ J: isAuto ? 'auto' : resolveJ(settings, recipe?.n ?? settings.n) })}
    >
      {children}
    </Checkbox>
  );
}
