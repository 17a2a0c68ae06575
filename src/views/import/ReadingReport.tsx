import type { ReactNode } from 'react';
import { describeHidden, describeSummaries, describeSuspects, nameRows } from '../../data/read/named-rows.ts';
import type { ColumnSummary } from '../../data/read/session.ts';
import { formatValue } from '../../data/units.ts';
import { sentences, t } from '../../i18n/translate.ts';
import type { ImportChoices, ImportState } from '../../state/use-import.ts';
import { formatCount, formatPeople } from '../../i18n/format.ts';
import { drawMarked } from '../../ui/rich.tsx';
import { quoting } from '../../ui/untranslated.tsx';

/** A doubt, and each way to settle it otherwise. */
interface Caution {
  text: string;
  remedies?: [label: string, change: Partial<ImportChoices>][];
}

function cautionsOf({
  preview,
  summary,
  choices: { reading },
}: ImportState & { summary: ColumnSummary }): Caution[] {
  const { ambiguity, summaries, suspects, hidden, warnings } = summary;
  const cautions: Caution[] = [];
  if (ambiguity)
    cautions.push({
      text: ambiguity.text,
      remedies: ambiguity.others.map(({ value, overrides }) => [
        t('Read it as {value}', { value }),
        { reading: { ...reading, ...overrides } },
      ]),
    });
  if (summaries.count > 0)
    cautions.push({
      text: describeSummaries(summaries),
      remedies: [
        [
          summaries.count > 1 ? t('Put them back') : t('Put it back'),
          { reading: { ...reading, keepRows: true } },
        ],
      ],
    });
  if (suspects.count > 0) {
    const skipRows = [...(reading.skipRows ?? []), ...suspects.first.map(({ row }) => row)];
    const label = suspects.count > 1 ? t('Leave them out') : t('Leave it out');
    cautions.push({
      text: describeSuspects(suspects),
      remedies:
        suspects.count > suspects.first.length ? [] : [[label, { reading: { ...reading, skipRows } }]],
    });
  }
  if (reading.keepRows)
    cautions.push({
      text: t('Rows that look like summaries were put back.'),
      remedies: [[t('Leave them out'), { reading: { ...reading, keepRows: undefined } }]],
    });
  if (hidden > 0)
    cautions.push({
      text: describeHidden(hidden, reading.skipHidden),
      remedies: [
        [
          reading.skipHidden ? t('Count them') : t('Leave them out'),
          { reading: { ...reading, skipHidden: !reading.skipHidden } },
        ],
      ],
    });
  if (preview?.likelyCounts && reading.counts === undefined) {
    const { values, counts } = preview.likelyCounts;
    cautions.push({
      text: t('“{counts}” may say how many people have each “{values}”.', {
        counts: preview.columns[counts].name,
        values: preview.columns[values].name,
      }),
      remedies: [[t('Count them so'), { column: values, reading: { ...reading, counts } }]],
    });
  }
  return [...cautions, ...warnings.map((text) => ({ text }))];
}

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
  const rest =
    skipped.count === 0
      ? t('None skipped.')
      : t('Skipped {count}: {rows}', { count: formatCount(skipped.count), rows: nameRows(skipped) });
  return (
    <div className="report" role="status">
      <p>{drawMarked(sentences(read, rest), {}, quoting)}</p>
      {cautionsOf(props).map(({ text, remedies = [] }) => (
        <p className="caution" key={text}>
          {quoting(text)}
          {remedies.map(([label, change]) => (
            <button key={label} type="button" className="link" onClick={() => props.choose(change)}>
              {quoting(label)}
            </button>
          ))}
        </p>
      ))}
    </div>
  );
}
