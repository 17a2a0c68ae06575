import type { ReactNode } from 'react';
import { Sparkline } from '../../charts/Sparkline.tsx';
import type { Preview } from '../../data/read/session.ts';
import type { ImportState } from '../../state/use-import.ts';
import { formatCount } from '../../ui/format.ts';

const KIND_NAMES = { number: 'numbers', clock: 'times of day', date: 'dates' };

const showOnArrival = (input: HTMLInputElement | null): void => {
  if (input?.checked) input.parentElement?.scrollIntoView({ block: 'nearest' });
};

export function ColumnStep({ preview, column, choose }: ImportState & { preview: Preview }): ReactNode {
  if (preview.columns.length === 0) return null;
  return (
    <fieldset>
      <legend>
        Column <span className="hint">Histograms of the first {formatCount(preview.sampleRows)} rows</span>
      </legend>
      <div className="column-cards">
        {preview.columns.map(({ name, kind, histogram }, index) => (
          <label key={index} title={name}>
            <input
              ref={showOnArrival}
              type="radio"
              name="column"
              checked={index === column}
              onChange={() => choose({ column: index })}
            />
            <span className="name">{name}</span>
            <Sparkline counts={histogram} height={24} />
            <span className="hint">{histogram.length > 0 ? KIND_NAMES[kind] : 'no values seen'}</span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
