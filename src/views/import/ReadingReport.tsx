import type { ReactNode } from 'react';
import type { ColumnSummary } from '../../data/read/session.ts';
import { formatValue } from '../../data/units.ts';
import type { ImportState } from '../../state/use-import.ts';
import { formatCount } from '../../ui/format.ts';

export function ReadingReport({
  summary,
  choices,
  choose,
}: ImportState & { summary: ColumnSummary }): ReactNode {
  const { count, skipped, examples, warnings, ambiguity, unit, bounds } = summary;
  const [least, greatest] = [bounds.least, bounds.greatest].map((value) =>
    formatValue({ label: '', unit, domain: bounds.all }, value),
  );
  const cells = examples.map(({ row, text }) => `row ${formatCount(row)} (${text ? `“${text}”` : 'empty'})`);
  return (
    <div className="report" role="status">
      <p>
        <b>
          Read {formatCount(count)} {count === 1 ? 'value' : 'values'}
        </b>{' '}
        from {least} to {greatest}.{' '}
        {skipped === 0
          ? 'None skipped.'
          : `Skipped ${formatCount(skipped)}: ${cells.join(', ')}${skipped > cells.length ? '…' : '.'}`}
      </p>
      {ambiguity && (
        <p className="caution">
          {ambiguity.text}{' '}
          <button
            type="button"
            className="link"
            onClick={() => choose({ notation: { ...choices.notation, ...ambiguity.other } })}
          >
            Read it as {ambiguity.otherValue}
          </button>
        </p>
      )}
      {warnings.map((warning) => (
        <p className="caution" key={warning}>
          {warning}
        </p>
      ))}
    </div>
  );
}
