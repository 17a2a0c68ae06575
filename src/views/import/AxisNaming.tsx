import type { ReactNode } from 'react';
import { LONGEST_LABEL } from '../../data/histogram/histogram-schema.ts';
import { type Axis, LONGEST_SIGN } from '../../data/units.ts';
import { t } from '../../i18n/translate.ts';
import { Phrase } from '../../ui/text/Phrase.tsx';

function TextInput(props: {
  label: string;
  value?: string;
  length: number;
  onChange: (text: string) => void;
}): ReactNode {
  return (
    <Phrase as="label" className="control">
      {props.label}
      <input
        type="text"
        value={props.value ?? ''}
        maxLength={props.length}
        onChange={(event) => props.onChange(event.target.value)}
      />
    </Phrase>
  );
}

/** A plain list has no header or unit, and a figure for a slide needs both. */
export function AxisNaming(props: { axis: Axis; onChange: (patch: Partial<Axis>) => void }): ReactNode {
  const {
    axis: { label, unit },
    onChange,
  } = props;
  return (
    <details className="fold">
      <summary>{t('Name and unit')}</summary>
      <div className="field-row">
        <TextInput
          label={t('Axis title')}
          value={label}
          length={LONGEST_LABEL}
          onChange={(text) => onChange({ label: text })}
        />
        {unit.kind === 'number' && (
          <>
            <TextInput
              label={t('Before a number')}
              value={unit.prefix}
              length={4}
              onChange={(prefix) => onChange({ unit: { ...unit, prefix } })}
            />
            <TextInput
              label={t('After a number')}
              value={unit.suffix}
              length={LONGEST_SIGN}
              onChange={(suffix) => onChange({ unit: { ...unit, suffix } })}
            />
          </>
        )}
      </div>
    </details>
  );
}
