import { type ReactNode, useState } from 'react';
import { ENCODINGS } from '../../data/read/formats/text/encodings.ts';
import type { Preview } from '../../data/read/session.ts';
import type { Separator } from '../../data/read/source.ts';
import { msg, t, type Text } from '../../i18n/translate.ts';
import type { ImportState } from '../../state/data/use-import.ts';
import { Select } from '../../ui/controls/choices.tsx';
import { MOST_COLUMNS_SHOWN } from './PreviewTable.tsx';

type ControlsProps = ImportState & { preview: Preview };

const SEPARATOR_NAMES: Record<Separator, Text> = {
  ',': msg('Comma'),
  ';': msg('Semicolon'),
  '\t': msg('Tab', 'character'),
  '|': msg('Pipe'),
  ' ': msg('Spaces'),
  none: msg('None: one column'),
};
const NO_COUNTS = -1;

/** What the table cannot offer by a click: another sheet, or a column that is far out of sight. */
export function ColumnControls({
  preview: { sheets = [], sheet, columns },
  column,
  choose,
}: ControlsProps): ReactNode {
  const hasSheets = sheets.length > 1 && sheet !== undefined;
  const isWide = columns.length > MOST_COLUMNS_SHOWN;
  if (!hasSheets && !isWide) return null;
  return (
    <div className="field-row">
      {hasSheets && (
        <Select
          label={t('Sheet')}
          isOwn={() => true}
          value={sheet ?? ''}
          options={sheets.map((name) => [name, name] as const)}
          onChange={(name) => choose({ layout: { sheet: name } })}
        />
      )}
      {isWide && (
        <Select
          label={t('Column')}
          isOwn={() => true}
          value={column}
          options={columns.map(({ name }, i) => [i, name])}
          onChange={(i) => choose({ column: i })}
        />
      )}
    </div>
  );
}

/** Every guess, to overrule. It opens by itself when the file cannot be read. */
export function LayoutControls(props: ControlsProps): ReactNode {
  const {
    preview,
    column,
    summary,
    error,
    choices: { layout, reading },
    choose,
  } = props;
  const { separator, encoding, headerRow, topRows, columns } = preview;
  const [isOpen, setIsOpen] = useState(false);
  const [seenError, setSeenError] = useState<string>();
  if (error && error !== seenError) {
    setSeenError(error);
    setIsOpen(true);
  }
  const rows = topRows.map(
    ({ row, cells }) => [row, `${row}: ${cells.filter(Boolean).join(' · ').slice(0, 50)}`] as const,
  );
  const counters = columns.flatMap(({ name, kind, histogram }, i) =>
    i !== column && kind === 'number' && histogram.length > 0 ? [[i, name] as const] : [],
  );
  const hasTimes =
    reading.times !== undefined || summary?.unit.kind === 'clock' || summary?.unit.kind === 'duration';
  return (
    <details className="fold" open={isOpen} onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary>{t('How it is read')}</summary>
      <div className="field-row">
        {counters.length > 0 && (
          <Select
            label={t('People in each row')}
            isOwn={(option) => option !== NO_COUNTS}
            value={reading.counts ?? NO_COUNTS}
            options={[[NO_COUNTS, t('One', {}, 'person in each row')], ...counters]}
            onChange={(counts) =>
              choose({ reading: { ...reading, counts: counts === NO_COUNTS ? undefined : counts } })
            }
          />
        )}
        {separator && (
          <Select
            label={t('Separator')}
            value={separator}
            options={SEPARATOR_NAMES}
            onChange={(chosen) => choose({ layout: { ...layout, separator: chosen } })}
          />
        )}
        {headerRow !== undefined && (
          <Select
            label={t('Header row')}
            isOwn={(row) => row > 0}
            value={headerRow}
            options={[[0, t('None', {}, 'header row')], ...rows]}
            onChange={(row) => choose({ layout: { ...layout, headerRow: row } })}
          />
        )}
        {hasTimes ? (
          <Select
            label={t('A time such as 2:30')}
            value={reading.times ?? 'auto'}
            options={{
              auto: t('Detect'),
              clock: t('Time of day'),
              'h:mm': t('2 h 30 min'),
              'm:ss': t('2 min 30 s'),
            }}
            onChange={(form) =>
              choose({ reading: { ...reading, times: form === 'auto' ? undefined : form } })
            }
          />
        ) : (
          <Select
            label={t('Decimal mark')}
            value={reading.decimal ?? 'auto'}
            options={{ auto: t('Detect'), '.': t('Point: 1,234.5'), ',': t('Comma: 1.234,5') }}
            onChange={(mark) =>
              choose({ reading: { ...reading, decimal: mark === 'auto' ? undefined : mark } })
            }
          />
        )}
        {(separator ?? encoding) && (
          <Select
            label={t('Encoding')}
            value={layout.encoding ?? encoding ?? 'auto'}
            options={{ auto: t('Detect'), ...ENCODINGS }}
            onChange={(chosen) =>
              choose({ layout: { ...layout, encoding: chosen === 'auto' ? undefined : chosen } })
            }
          />
        )}
      </div>
    </details>
  );
}
