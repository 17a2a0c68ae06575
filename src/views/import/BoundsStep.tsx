import { type ReactNode, useId } from 'react';
import { Sparkline } from '../../charts/Sparkline.tsx';
import type { ColumnSummary } from '../../data/read/session.ts';
import { type Axis, formatValue } from '../../data/units.ts';
import { t } from '../../i18n/translate.ts';
import { coarsen } from '../../ldp/numeric/arrays.ts';
import type { ImportState, TypedBounds } from '../../state/data/use-import.ts';
import { Select } from '../../ui/controls/choices.tsx';
import { formatCount } from '../../i18n/format.ts';
import { quoting } from '../../ui/text/untranslated.tsx';
import { writeBound } from './exact-values.ts';
import { readBounds } from './typed-bounds.ts';

interface BoundInputProps {
  label: string;
  text: string;
  problem?: string;
  onChange: (text: string) => void;
}

function BoundInput({ label, text, problem, onChange }: BoundInputProps): ReactNode {
  const id = useId();
  return (
    <div className="control">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="text"
        autoComplete="off"
        value={text}
        aria-invalid={problem !== undefined}
        aria-describedby={problem && `${id}-problem`}
        onChange={(event) => onChange(event.target.value)}
      />
      {problem && (
        <p className="hint problem" id={`${id}-problem`} role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}

export function BoundsStep(props: ImportState & { summary: ColumnSummary; axis: Axis }): ReactNode {
  const { summary, axis, population, choices, choose } = props;
  const { better } = summary.bounds;
  const show = (value: number): string => formatValue({ ...axis, domain: better ?? axis.domain }, value);
  const { typed } = choices;
  const { problems } = readBounds(typed, axis);
  const type = (texts: TypedBounds): void =>
    choose({ typed: texts, domain: readBounds(texts, axis).domain ?? axis.domain });
  const outside = population?.outside ?? 0;
  return (
    <>
      <Sparkline counts={population ? coarsen(population.counts, 128) : []} height={56} />
      <div className="field-row">
        <BoundInput
          label={t('Lower bound')}
          text={typed.low ?? writeBound(axis.unit.kind, axis.domain[0])}
          problem={problems.low}
          onChange={(low) => type({ ...typed, low })}
        />
        <BoundInput
          label={t('Upper bound')}
          text={typed.high ?? writeBound(axis.unit.kind, axis.domain[1])}
          problem={problems.high}
          onChange={(high) => type({ ...typed, high })}
        />
        <Select
          label={t('Values outside: {count}', { count: formatCount(outside) })}
          value={choices.outside}
          options={{ clamp: t('Move to the bound'), drop: t('Leave out') }}
          onChange={(policy) => choose({ outside: policy })}
        />
      </div>
      {better && better !== axis.domain && summary.suspectedCodes.length === 0 && (
        <p className="caution">
          <span>{t('A few far values squeeze the rest into a corner.')}</span>
          <button type="button" className="link" onClick={() => choose({ domain: better, typed: {} })}>
            {quoting(t('Use {low} to {high}', { low: show(better[0]), high: show(better[1]) }))}
          </button>
        </p>
      )}
      <p className="hint">
        {t(
          'In a real deployment the bounds must be fixed before anyone reports: bounds read off the data are not private.',
        )}
      </p>
    </>
  );
}
