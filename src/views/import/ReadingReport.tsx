import type { ReactNode } from 'react';
import { nameRows } from '../../data/read/notices/named-rows.ts';
import type { ColumnSummary } from '../../data/read/session.ts';
import { formatValue } from '../../data/units.ts';
import { sentences, t } from '../../i18n/translate.ts';
import type { ImportState } from '../../state/data/use-import.ts';
import { formatCount, formatPeople } from '../../i18n/format.ts';
import { drawMarked } from '../../ui/text/rich.tsx';
import { quoting } from '../../ui/text/untranslated.tsx';
import { cautionsOf } from './cautions.ts';

export function ReadingReport(props: ImportState & { summary: ColumnSummary }): ReactNode {
  const { count, people, skipped, unit, bounds } = props.summary;
  const [least, greatest] = [bounds.least, bounds.greatest].map((value) =>
    formatValue({ label: '', unit, domain: bounds.all }, value),
  );
  const read =
    props.choices.reading.counts === undefined
      ? t('<b>Read {count, plural, one {# value} other {# values}}</b> from {least} to {greatest}.', {
          count,
          least,
          greatest,
        })
      : t(
          '<b>Read {count, plural, one {# value} other {# values}}, for {people},</b> from {least} to {greatest}.',
          { count, people: formatPeople(people), least, greatest },
        );
  const noneSkipped = props.summary.droppedCodes.length > 0 ? '' : t('None skipped.');
  const rest =
    skipped.count === 0
      ? noneSkipped
      : t('Skipped {count}: {rows}', { count: formatCount(skipped.count), rows: nameRows(skipped) });
  return (
    <div className="report" role="status">
      <p>{drawMarked(sentences(read, rest), {}, quoting)}</p>
      {cautionsOf(props, props.summary).map(({ text, remedies }) => (
        <p className="caution" key={text}>
          {quoting(text)}
          {remedies.map(({ label, change }) => (
            <button key={label} type="button" className="link" onClick={() => props.choose(change)}>
              {quoting(label)}
            </button>
          ))}
        </p>
      ))}
    </div>
  );
}
