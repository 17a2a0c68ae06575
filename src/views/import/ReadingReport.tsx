import type { ReactNode } from 'react';
import { describeHidden, describeSummaries, nameRows } from '../../data/read/named-rows.ts';
import type { ColumnSummary } from '../../data/read/session.ts';
import { formatValue } from '../../data/units.ts';
import type { ImportChoices, ImportState } from '../../state/use-import.ts';
import { formatCount, formatPeople } from '../../i18n/format.ts';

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
  const { ambiguity, summaries, hidden, warnings } = summary;
  const cautions: Caution[] = [];
  if (ambiguity)
    cautions.push({
      text: ambiguity.text,
      remedies: ambiguity.others.map(({ value, overrides }) => [
        `Read it as ${value}`,
        { reading: { ...reading, ...overrides } },
      ]),
    });
  if (summaries.count > 0)
    cautions.push({
      text: describeSummaries(summaries),
      remedies: [
        [summaries.count > 1 ? 'Put them back' : 'Put it back', { reading: { ...reading, keepRows: true } }],
      ],
    });
  if (reading.keepRows)
    cautions.push({
      text: 'Rows that look like summaries were put back.',
      remedies: [['Leave them out', { reading: { ...reading, keepRows: undefined } }]],
    });
  if (hidden > 0)
    cautions.push({
      text: describeHidden(hidden, reading.skipHidden),
      remedies: [
        [
          reading.skipHidden ? 'Count them' : 'Leave them out',
          { reading: { ...reading, skipHidden: !reading.skipHidden } },
        ],
      ],
    });
  if (preview?.likelyCounts && reading.counts === undefined) {
    const { values, counts } = preview.likelyCounts;
    cautions.push({
      text: `“${preview.columns[counts].name}” may say how many people have each “${preview.columns[values].name}”.`,
      remedies: [['Count them so', { column: values, reading: { ...reading, counts } }]],
    });
  }
  return [...cautions, ...warnings.map((text) => ({ text }))];
}

export function ReadingReport(props: ImportState & { summary: ColumnSummary }): ReactNode {
  const { count, people, skipped, unit, bounds } = props.summary;
  const [least, greatest] = [bounds.least, bounds.greatest].map((value) =>
    formatValue({ label: '', unit, domain: bounds.all }, value),
  );
  return (
    <div className="report" role="status">
      <p>
        <b>
          Read {formatCount(count)} {count === 1 ? 'value' : 'values'}
          {props.choices.reading.counts !== undefined && `, for ${formatPeople(people)},`}
        </b>{' '}
        from {least} to {greatest}.{' '}
        {skipped.count === 0
          ? 'None skipped.'
          : `Skipped ${formatCount(skipped.count)}: ${nameRows(skipped)}`}
      </p>
      {cautionsOf(props).map(({ text, remedies = [] }) => (
        <p className="caution" key={text}>
          {text}
          {remedies.map(([label, change]) => (
            <button key={label} type="button" className="link" onClick={() => props.choose(change)}>
              {label}
            </button>
          ))}
        </p>
      ))}
    </div>
  );
}
