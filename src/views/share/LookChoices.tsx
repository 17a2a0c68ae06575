import type { ReactNode } from 'react';
import { t } from '../../i18n/translate.ts';
import { CONTROL_NAMES, type ControlId } from '../../settings/figures.ts';
import { LONGEST_TITLE, type Settings } from '../../settings/settings.ts';
import { Checkbox, optionsOf, Segmented, toggled } from '../../ui/controls/choices.tsx';

export type Look = Pick<Settings, 'title' | 'theme' | 'controls'>;

const CONTROL_IDS = Object.keys(CONTROL_NAMES) as ControlId[];

interface LookChoicesProps {
  look: Look;
  /** Whose theme the figure can follow, if anyone's. */
  followed?: string;
  hasControls: boolean;
  onChange: (patch: Partial<Look>) => void;
}

/** What most authors leave as it is. */
export function LookChoices({ look, followed, hasControls, onChange }: LookChoicesProps): ReactNode {
  return (
    <details className="fold">
      <summary>{hasControls ? t('Title, theme and controls') : t('Title and theme')}</summary>
      <div className="stack">
        <input
          type="text"
          aria-label={t('Title')}
          placeholder={t('Your own title')}
          maxLength={LONGEST_TITLE}
          value={look.title}
          onChange={(event) => onChange({ title: event.target.value })}
        />
        <Segmented
          label={t('Theme')}
          value={look.theme}
          options={[
            ...optionsOf({ light: t('Light'), dark: t('Dark') }),
            ...(followed ? [['auto', followed] as const] : []),
          ]}
          onChange={(theme) => onChange({ theme })}
        />
        {hasControls && (
          <div className="checkboxes" role="group" aria-label={t('Controls')}>
            {CONTROL_IDS.map((id) => (
              <Checkbox
                key={id}
                checked={look.controls.includes(id)}
                onChange={(isOn) => onChange({ controls: toggled(CONTROL_IDS, look.controls, id, isOn) })}
              >
                {CONTROL_NAMES[id]()}
              </Checkbox>
            ))}
          </div>
        )}
      </div>
    </details>
  );
}
