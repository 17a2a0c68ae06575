import { type ReactNode, useState } from 'react';
import { Sparkline } from '../../charts/Sparkline.tsx';
import type { ColumnSummary } from '../../data/read/session.ts';
import { type Axis, formatValue } from '../../data/units.ts';
import { t } from '../../i18n/translate.ts';
import { coarsen } from '../../ldp/arrays.ts';
import type { ImportState } from '../../state/use-import.ts';
import { Select } from '../../ui/choices.tsx';
import { formatCount } from '../../i18n/format.ts';
import { rich } from '../../ui/rich.tsx';
import { quoting, untranslated } from '../../ui/untranslated.tsx';
import { readBound, writeBound } from './exact-values.ts';

function BoundInput(props: {
  end: 0 | 1;
  axis: Axis;
  onChange: (domain: Axis['domain']) => void;
}): ReactNode {
  const {
    end,
    axis: { unit, domain },
    onChange,
  } = props;
  const [draft, setDraft] = useState<string>();
  const read = (text: string): { bounds: Axis['domain']; problem?: string } => {
    const { value = NaN, problem } = readBound(unit.kind, text);
    const [low, high] = domain.with(end, value);
    return {
      bounds: [low, high],
      problem: low >= high ? t('The lower bound must be below the upper.') : problem,
    };
  };
  const problem = draft !== undefined && read(draft).problem;
  return (
    <div className="control">
      <label htmlFor={`bound-${end}`}>{end ? t('Upper bound') : t('Lower bound')}</label>
      <input
        id={`bound-${end}`}
        type="text"
        value={draft ?? writeBound(unit.kind, domain[end])}
        aria-invalid={Boolean(problem)}
        onChange={({ target: { value } }) => {
          setDraft(value);
          const typed = read(value);
          if (!typed.problem) onChange(typed.bounds);
        }}
        onBlur={() => setDraft(undefined)}
      />
      {problem && (
        <p className="hint problem" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}

export function BoundsStep(props: ImportState & { summary: ColumnSummary; axis: Axis }): ReactNode {
  const { summary, axis, population, choices, choose } = props;
  const { better } = summary.bounds;
  const show = (value: number): string =>
    formatValue({ ...axis, domain: better?.domain ?? axis.domain }, value);
  const outside = population?.outside ?? 0;
  return (
    <>
      <Sparkline counts={population ? coarsen(population.counts, 128) : []} height={56} />
      <div className="field-row">
        <BoundInput end={0} axis={axis} onChange={(domain) => choose({ domain })} />
        <BoundInput end={1} axis={axis} onChange={(domain) => choose({ domain })} />
        <Select
          label={t('Values outside: {count}', { count: formatCount(outside) })}
          value={choices.outside}
          options={{ clamp: t('Move to the bound'), drop: t('Leave out') }}
          onChange={(policy) => choose({ outside: policy })}
        />
      </div>
      {better && better.domain !== axis.domain && (
        <p className="caution">
          <span>
            {better.sentinel === undefined
              ? t('A few far values squeeze the rest into a corner.')
              : rich('{value} may stand for “missing”, and it squeezes the rest into a corner.', {
                  value: untranslated(show(better.sentinel)),
                })}
          </span>
          <button
            type="button"
            className="link"
            onClick={() =>
              choose({
                domain: better.domain,
                outside: better.sentinel === undefined ? choices.outside : 'drop',
              })
            }
          >
            {quoting(t('Use {low} to {high}', { low: show(better.domain[0]), high: show(better.domain[1]) }))}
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
