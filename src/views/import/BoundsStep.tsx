import { type ReactNode, useState } from 'react';
import { Sparkline } from '../../charts/Sparkline.tsx';
import { Interpreter } from '../../data/read/cells/interpreter.ts';
import { SECOND } from '../../data/read/cells/measures.ts';
import type { ColumnSummary } from '../../data/read/session.ts';
import { type Axis, FORMAT_EXACTLY, formatValue, type Unit } from '../../data/units.ts';
import { coarsen } from '../../ldp/arrays.ts';
import type { ImportState } from '../../state/use-import.ts';
import { Select } from '../../ui/choices.tsx';
import { formatCount } from '../../i18n/format.ts';

const EXAMPLES: Record<Unit['kind'], string> = {
  number: 'a number such as 12.5',
  clock: 'a time such as 06:30',
  duration: 'a duration such as 1 h 30 min',
  date: 'a date such as 2024-03-31',
};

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
  const [write, example] = [FORMAT_EXACTLY[unit.kind], EXAMPLES[unit.kind]];
  const parse = (text?: string): number =>
    new Interpreter({
      kind: unit.kind,
      decimal: '.',
      order: 'day-first',
      unit: unit.kind === 'duration' ? SECOND : undefined,
    }).read(text);
  const typed = parse(draft);
  const [low, high] = domain.with(end, typed);
  const problem =
    draft !== undefined &&
    (Number.isNaN(typed) ? `Enter ${example}.` : low >= high && 'The lower bound must be below the upper.');
  return (
    <div className="control">
      <label htmlFor={`bound-${end}`}>{end ? 'Upper bound' : 'Lower bound'}</label>
      <input
        id={`bound-${end}`}
        type="text"
        value={draft ?? write(domain[end])}
        aria-invalid={Boolean(problem)}
        onChange={({ target: { value } }) => {
          setDraft(value);
          const [from, to] = domain.with(end, parse(value));
          if (from < to) onChange([from, to]);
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
          label={`Values outside: ${formatCount(outside)}`}
          value={choices.outside}
          options={{ clamp: 'Move to the bound', drop: 'Leave out' }}
          onChange={(policy) => choose({ outside: policy })}
        />
      </div>
      {better && better.domain !== axis.domain && (
        <p className="caution">
          {better.sentinel === undefined
            ? 'A few far values squeeze'
            : `${show(better.sentinel)} may stand for “missing”, and it squeezes`}{' '}
          the rest into a corner.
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
            Use {show(better.domain[0])} to {show(better.domain[1])}
          </button>
        </p>
      )}
      <p className="hint">
        In a real deployment the bounds must be fixed before anyone reports: bounds read off the data are not
        private.
      </p>
    </>
  );
}
